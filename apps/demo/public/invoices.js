import { attempt, request } from './api.js';

const $ = (selector) => document.querySelector(selector);

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

/** The id of the last invoice in the table. */
let oldestShown;

/** Strings among the children become text nodes, so nothing that a customer typed is read as HTML. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function rowFor(invoice) {
  const amount = (cents) => element('td', { className: 'amount' }, euros.format(cents / 100));
  const link = (format) =>
    element('a', { href: `/api/invoices/${invoice.id}/${format}` }, format.toUpperCase());
  return element(
    'tr',
    {},
    element('td', {}, invoice.number),
    element('td', { className: 'name' }, invoice.customer),
    element('td', {}, invoice.issuedAt.slice(0, 10)),
    amount(invoice.taxCents),
    amount(invoice.totalCents),
    element('td', { className: 'amount' }, link('html'), ' · ', link('csv')),
  );
}

async function showInvoices(before) {
  const response = await request(before ? `/invoices?before=${before}` : '/invoices');
  const { invoices, hasMore } = await response.json();
  if (!before) $('#invoices').replaceChildren();
  $('#invoices').append(...invoices.map(rowFor));
  $('#empty').hidden = $('#invoices').rows.length > 0;
  $('#older').hidden = !hasMore;
  oldestShown = invoices.at(-1)?.id;
}

function addLine() {
  const line = $('#line').content.firstElementChild.cloneNode(true);
  line.querySelector('button').addEventListener('click', () => line.remove());
  $('#lines').append(line);
}

function readDraft() {
  const field = (parent, name) => parent.querySelector(`[name=${name}]`);
  return {
    customer: field($('#draft'), 'customer').value,
    email: field($('#draft'), 'email').value,
    lines: [...$('#lines').children].map((line) => ({
      description: field(line, 'description').value,
      quantity: field(line, 'quantity').valueAsNumber,
      unitPriceCents: Math.round(field(line, 'price').valueAsNumber * 100),
      taxBand: field(line, 'taxBand').value,
    })),
  };
}

async function issueInvoice() {
  $('#notice').textContent = '';
  const response = await request('/invoices', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(readDraft()),
  });
  $('#notice').textContent = `Issued ${(await response.json()).number}.`;
  $('#draft').reset();
  $('#lines').replaceChildren();
  addLine();
  await showInvoices();
}

/** The button is disabled meanwhile, so that a double click does the task once. */
async function press(button, task) {
  button.disabled = true;
  await attempt(task);
  button.disabled = false;
}

$('#add-line').addEventListener('click', addLine);
$('#older').addEventListener('click', () => press($('#older'), () => showInvoices(oldestShown)));
$('#draft').addEventListener('submit', (event) => {
  event.preventDefault();
  press($('#issue'), issueInvoice);
});

addLine();
attempt(showInvoices);
