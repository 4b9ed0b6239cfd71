import { expect } from 'vitest';

/** For one try of a step that is tried again. */
const SOON = { timeout: 10_000 };

const withPlainSpaces = (text) => text.replaceAll('\u00a0', ' ');

function labelsOf(locator) {
  return locator.evaluateAll((rows) =>
    rows.sort((a, b) => a.dataset.index - b.dataset.index).map((row) => row.getAttribute('aria-label')),
  );
}

/** Playwright's `fill` types where the focus is, and a file that has just been opened may take it meanwhile. */
async function fillIn(locator, text, options) {
  await locator.waitFor(options);
  await locator.evaluate((input, value) => {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }, text);
}

/** What a person does and sees in VS Code's window. */
export class Workbench {
  constructor(page) {
    this.page = page;
    this.keyboard = page.keyboard;
    this.editor = page.locator('.editor-instance .monaco-editor');
    this.squiggles = this.editor.locator('.squiggly-error');
    this.statusItem = page.locator('.statusbar-item[id="annolint.annolint.status"]');
    this.pagesHeader = page.locator('.pane-header[aria-label="Pages Section"]');
    this.pagesView = page.locator('.pane', { has: this.pagesHeader });
  }

  /** The window drops keys, and closes its picker, while it is still laying itself out. Hence the retries. */
  async #retry(action) {
    await expect.poll(() => action().then(() => true), { timeout: 120_000 }).toBe(true);
  }

  async #pick(query, label) {
    const picker = this.page.locator('.quick-input-widget');
    if (!(await picker.isVisible())) await this.keyboard.press('F1');
    await fillIn(picker.locator('input[type=text]'), query, SOON);
    await picker
      .locator('.monaco-list-row .label-name')
      .getByText(label, { exact: true })
      .first()
      .click(SOON);
  }

  runCommand(title) {
    return this.#retry(() => this.#pick(`>${title}`, title));
  }

  /** `position` is a line and a column, as in `6:27`. */
  open(file, position = '1:1') {
    const name = file.split('/').at(-1);
    return this.#retry(async () => {
      await this.#pick(`${file}:${position}`, name);
      await expect.poll(() => this.place(), SOON).toBe(`${name}:${position}`);
    });
  }

  /** The active file and its cursor, as in `Home.jsx:6:27`. */
  async place() {
    const name = await this.page.locator('.tab.active').getAttribute('data-resource-name');
    const cursor = await this.page.locator('[id="status.editor.selection"]').innerText();
    return [name, ...cursor.match(/\d+/g).slice(0, 2)].join(':');
  }

  async lines() {
    const lines = await this.editor
      .locator('.view-lines > .view-line')
      .evaluateAll((all) => all.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent));
    return lines.map((line) => withPlainSpaces(line).trim());
  }

  status() {
    return this.statusItem.getAttribute('aria-label');
  }

  async showProblems() {
    await this.runCommand('Problems: Focus on Problems View');
    await this.page.locator('.markers-panel').waitFor();
  }

  /** The view draws only the rows that fit. */
  filterProblems(text) {
    return fillIn(this.page.getByRole('textbox', { name: 'Filter Problems' }), text);
  }

  /** annolint's rows in the Problems view. Built-in extensions have rows of their own. */
  async problems() {
    const rows = await labelsOf(this.page.locator('.markers-panel .monaco-list-row[aria-level="2"]'));
    return rows.filter((row) => row.includes('annolint'));
  }

  suggestions() {
    return this.page.locator('.suggest-widget.visible .monaco-list-row .label-name').allInnerTexts();
  }

  focusedSuggestion() {
    return this.page.locator('.suggest-widget.visible .monaco-list-row.focused .label-name').innerText();
  }

  async applyQuickFix(title) {
    const menu = this.page.locator('.action-widget');
    const row = menu.locator('.monaco-list-row', { hasText: title }).first();
    await this.#retry(async () => {
      await this.keyboard.press('Escape');
      await this.keyboard.press('Control+.');
      await row.waitFor(SOON);
    });
    // The menu ignores the mouse until it has moved.
    const { x, y, height } = await row.boundingBox();
    await this.page.mouse.move(x + 40, y + height / 2, { steps: 3 });
    await row.click();
  }

  /** Folds the list of files away, since a view draws only the rows that fit. */
  async showPages() {
    await this.pagesHeader.click();
    await this.page
      .locator('.pane-header[aria-label^="Explorer Section"]')
      .click({ position: { x: 10, y: 10 } });
  }

  async pageRows() {
    return (await labelsOf(this.pagesView.locator('.monaco-list-row'))).map((label) => label.trim());
  }

  pageRow(name) {
    return this.pagesView.locator('.monaco-list-row', { has: this.page.getByText(name, { exact: true }) });
  }

  async tooltipOf(row) {
    const tooltip = this.page.locator('.monaco-hover:visible');
    await this.#retry(async () => {
      await this.page.mouse.move(0, 0);
      await row.locator('.label-name').hover();
      await tooltip.waitFor(SOON);
    });
    return tooltip;
  }

  async expand(...names) {
    for (const name of names) await this.pageRow(name).locator('.monaco-tl-twistie').click();
  }
}
