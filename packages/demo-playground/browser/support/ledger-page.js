/** The ledger pane, found and worked by its roles and labels. */
export class LedgerPage {
  static async open(page) {
    const ledger = new LedgerPage(page);
    await page.goto('/');
    await ledger.table.waitFor();
    return ledger;
  }

  constructor(page) {
    this.page = page;
    this.table = page.getByRole('grid');
    this.rows = page.getByRole('rowgroup').getByRole('row');
    this.selected = page.getByRole('row', { selected: true });
    this.editor = page.getByRole('dialog');
    this.lastStep = page.getByRole('region', { name: 'Last step' });
    this.steps = page.getByRole('radio');
    this.status = page.getByRole('status', { name: 'Save status' });
    this.banner = page.getByRole('alert');
  }

  /** Counting from 1, as the table does. */
  row(number) {
    return this.page.locator(`[aria-rowindex="${number + 1}"]`);
  }

  title(number) {
    return this.row(number).getByRole('gridcell').nth(2).locator('span');
  }

  tick(number) {
    return this.row(number).getByRole('img', { name: 'Cleared' });
  }

  press(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  async submit(fields) {
    for (const [label, value] of Object.entries(fields)) {
      await this.editor.getByLabel(label).fill(value);
    }
    await this.press('Save');
  }

  async edit(number, fields) {
    await this.row(number).dblclick();
    await this.submit(fields);
  }

  async filter(from, to) {
    await this.page.getByLabel('From', { exact: true }).fill(from);
    await this.page.getByLabel('To', { exact: true }).fill(to);
  }

  deleteRange() {
    return this.page.getByRole('button', { name: /^Delete [\d,]+ entr/ }).click();
  }

  saved() {
    return this.status.filter({ hasText: /^Saved/ }).waitFor();
  }

  async reload() {
    await this.page.reload();
    await this.table.waitFor();
  }
}
