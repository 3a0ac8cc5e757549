import { expect, test } from 'vitest';
import { draft, rowCounts, startService } from './support/service.ts';

async function download(format, customer) {
  const { post, get } = await startService();
  await post(draft({ customer }));
  return get(`/invoices/1/${format}`);
}

test.each(['html', 'csv'])('the route picks the %s renderer', async (format) => {
  const response = await download(format, 'Example Ltd');

  expect(response.headers.get('Content-Type')).toBe(`text/${format}; charset=utf-8`);
  expect(response.headers.get('Content-Disposition')).toBe(`attachment; filename="INV-0001.${format}"`);
  expect(await response.text()).toContain('120.00');
});

test('a name stays text in HTML', async () => {
  const html = await (await download('html', '<b>A & B</b>')).text();
  expect(html).toContain('<strong>&lt;b&gt;A &amp; B&lt;/b&gt;</strong>');
});

test.each([
  ['Smith, "Jones"', '"Smith, ""Jones"""'],
  ['=1+1', "'=1+1"],
  ['@total', "'@total"],
  ['A;=1+1', '"A;=1+1"'],
])('the name %s stays text in CSV', async (customer, cell) => {
  const [, row] = (await (await download('csv', customer)).text()).split('\n');
  expect(row).toBe(`INV-0001,${cell},Consulting,2,50.00,20,20.00,120.00`);
});

test('a name stays text in SQL', async () => {
  const { post, get } = await startService();
  const customer = "Café 例'); DROP TABLE invoice_lines; --";

  await post(draft({ customer }));

  expect(await (await get('/invoices/1')).json()).toMatchObject({ customer });
  expect(rowCounts()).toEqual([1, 1, 3]);
});
