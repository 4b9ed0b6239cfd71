import { useTextContent } from '@duffcloudservices/cms-react';

export default function EditableText({ page, textKey, fallback }) {
  const { t } = useTextContent({ pageSlug: page });
  return <span data-text-key={`${page}.${textKey}`}>{t(textKey, fallback)}</span>;
}
