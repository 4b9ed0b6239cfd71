/** An edit to content.yaml that cannot be made safely. The message is a sentence that names the cause. */
export class ContentEditError extends Error {
  override name = 'ContentEditError';
}
