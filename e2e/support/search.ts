import { type App, expect } from './app.js';

/** The Search pane. */
export class Search {
  constructor(readonly app: App) {}

  get pane() {
    return this.app.page.locator('[data-region=search]');
  }

  /** Such as "951 hits in 700 sentences". */
  get count() {
    return this.pane.getByTestId('search-count');
  }

  /** The query in plain words, or what is wrong with it. */
  get explanation() {
    return this.pane.getByTestId('search-explanation');
  }

  get hits() {
    return this.pane.locator('[data-hits]').getByRole('option');
  }

  /** Replaces the query. */
  async type(query: string) {
    const { keyboard } = this.app.page;
    await keyboard.press('ControlOrMeta+f');
    await expect(this.pane.locator('.monaco-editor.focused')).toBeVisible();
    await keyboard.press('ControlOrMeta+a');
    await keyboard.insertText(query);
    // Leaving the editor closes its suggestions.
    await this.pane.focus();
  }

  /** Replaces the query, and waits for its full count. */
  async find(query: string) {
    await this.type(query);
    await expect(this.count).toHaveAttribute('aria-busy', 'false');
  }

  /** Opens one of the hits in view, by its place among all hits from 0. */
  async open(index: number) {
    const hit = this.hits.and(this.pane.locator(`[aria-posinset="${index + 1}"]`));
    await hit.click();
    await expect(hit).toHaveAttribute('aria-selected', 'true');
    const number = Number(/\d+$/.exec(await hit.innerText())?.[0]);
    await expect(this.app.page.getByTestId('sentence-place')).toHaveText(
      new RegExp(`^${number.toLocaleString('en')} /`),
    );
  }
}
