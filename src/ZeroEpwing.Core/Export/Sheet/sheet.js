'use strict';

// Only one page of rows is in the document at a time, which keeps the sheet quick however many glyphs there are.
const PAGE_SIZE = 100;
const CANDIDATE_KEYS = [...'1234567890'];

const byId = id => document.getElementById(id);
const sheet = JSON.parse(byId('data').textContent);
const byName = new Map(sheet.gaiji.map(gaiji => [gaiji.name, gaiji]));
let shown = sheet.gaiji;
let page = 0;
let hasUnsaved = false;

/** The mapping that a box's text means: null for none, and an empty string to print nothing. */
function parseMapping(typed) {
  const text = typed.trim();
  if (text === 'null') return '';
  if (/^(u\+?(10|[0-9a-f])?[0-9a-f]{4}[\s,]*)+$/i.test(text)) {
    return String.fromCodePoint(...text.match(/[0-9a-f]{4,6}/gi).map(digits => parseInt(digits, 16)));
  }
  return (text || typed) || null;
}

function codesOf(text) {
  return [...text].map(character => character.codePointAt(0).toString(16).toUpperCase().padStart(4, '0'));
}

function toMapFile() {
  const lines = sheet.gaiji
    .filter(gaiji => gaiji.mapping !== null)
    .map(gaiji => `${gaiji.key}\t${codesOf(gaiji.mapping).map(code => 'u' + code).join(',') || 'null'}${gaiji.isSure ? '\t# recognised' : ''}`)
    .sort();
  return [`# Gaiji map for ${sheet.directory}`, ...lines, ''].join('\r\n');
}

function save() {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([toMapFile()], { type: 'application/octet-stream' }));
  link.download = `${sheet.directory}.map`;
  link.click();
  hasUnsaved = false;
  showStatus();
}

function imageOf(gaiji) {
  const image = new Image();
  image.src = `data:image/png;base64,${gaiji.png}`;
  image.alt = gaiji.name;
  return image;
}

function exampleOf(text, subject) {
  const line = document.createElement('p');
  text.split(/\{\{([nw]_\d+)\}\}/).forEach((part, i) => {
    const gaiji = i % 2 === 1 ? byName.get(part) : undefined;
    const parent = gaiji === subject ? line.appendChild(document.createElement('mark')) : line;
    parent.append(gaiji?.png ? imageOf(gaiji) : gaiji ? `{{${part}}}` : part);
  });
  return line;
}

/** The code points are shown because candidates may look the same, as Latin ë and Cyrillic ё do. */
function buttonOf(candidate, index) {
  const button = byId('candidate').content.firstElementChild.cloneNode(true);
  button.value = candidate;
  button.querySelector('kbd').textContent = CANDIDATE_KEYS[index];
  button.querySelector('span').textContent = candidate.replace(/^\p{M}/u, '◌$&');
  button.querySelector('small').textContent = codesOf(candidate.replace(/^\[(.+)\]$/, '$1')).join(' ');
  return button;
}

function rowOf(gaiji) {
  const row = byId('row').content.firstElementChild.cloneNode(true);
  row.querySelector('.glyph').append(gaiji.png ? imageOf(gaiji) : 'no glyph');
  row.querySelector('.name').textContent = gaiji.name ?? gaiji.key;
  row.querySelector('.facts').textContent = `${gaiji.key}, ${gaiji.uses.toLocaleString('en')} ${gaiji.uses === 1 ? 'use' : 'uses'}`;
  row.querySelector('.examples').append(...gaiji.examples.map(text => exampleOf(text, gaiji)));
  const box = row.querySelector('input');
  box.value = gaiji.mapping === '' ? 'null' : gaiji.mapping ?? '';
  const buttons = gaiji.candidates.map(buttonOf);
  row.querySelector('.candidates').append(...buttons);

  const showChoice = () => {
    row.classList.toggle('sure', gaiji.isSure);
    buttons.forEach(button => button.setAttribute('aria-pressed', button.value === gaiji.mapping));
  };
  const takeBox = () => {
    gaiji.mapping = parseMapping(box.value);
    gaiji.isSure = false;
    hasUnsaved = true;
    showChoice();
    showStatus();
  };
  box.addEventListener('input', takeBox);
  buttons.forEach(button => button.addEventListener('click', () => {
    box.value = button.value;
    takeBox();
    moveFocus(box, 1);
  }));
  showChoice();
  return row;
}

function showStatus() {
  const mapped = sheet.gaiji.filter(gaiji => gaiji.mapping !== null).length;
  const sure = sheet.gaiji.filter(gaiji => gaiji.isSure).length;
  byId('status').textContent =
    `${mapped} of ${sheet.gaiji.length} mapped${sure > 0 ? `, ${sure} by recognition` : ''}${hasUnsaved ? ', not saved' : ''}`;
}

/** Returns false if there is no such page. */
function showPage(number) {
  const pages = Math.max(1, Math.ceil(shown.length / PAGE_SIZE));
  if (number < 0 || number >= pages) return false;
  page = number;
  byId('rows').replaceChildren(...shown.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(rowOf));
  byId('page').textContent = `Page ${page + 1} of ${pages}`;
  scrollTo(0, 0);
  return true;
}

function applyFilter() {
  const wanted = byId('find').value.trim().toLowerCase();
  const show = byId('show').value;
  shown = sheet.gaiji.filter(gaiji =>
    (show !== 'used' || gaiji.uses > 0)
    && (show !== 'unmapped' || gaiji.mapping === null)
    && (show !== 'sure' || gaiji.isSure)
    && [`{{${gaiji.name}}}`, gaiji.key, gaiji.mapping ?? '', ...gaiji.examples].some(text => text.toLowerCase().includes(wanted)));
  showPage(0);
}

function moveFocus(from, step) {
  const boxes = () => [...byId('rows').querySelectorAll('input')];
  const target = boxes()[boxes().indexOf(from) + step] ?? (showPage(page + step) ? boxes().at(step > 0 ? 0 : -1) : from);
  target.focus();
  target.select();
}

byId('rows').addEventListener('keydown', event => {
  // An input method uses Enter and the digits to choose its conversion.
  const box = event.target;
  if (!box.matches('input') || event.isComposing || event.keyCode === 229) return;
  if (event.key === 'Enter') moveFocus(box, event.shiftKey ? -1 : 1);

  // A digit picks only where it would replace all the text, so that U+2776 and [12] can still be typed.
  const button = box.closest('li').querySelectorAll('button')[CANDIDATE_KEYS.indexOf(event.key)];
  const isFresh = box.selectionEnd - box.selectionStart === box.value.length;
  if (button && isFresh && !event.ctrlKey && !event.altKey && !event.metaKey) {
    event.preventDefault();
    button.click();
  }
});
addEventListener('keydown', event => {
  if (event.key.toLowerCase() === 's' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  }
});
addEventListener('beforeunload', event => {
  if (hasUnsaved) event.preventDefault();
});
byId('show').addEventListener('change', applyFilter);
byId('find').addEventListener('input', applyFilter);
byId('previous').addEventListener('click', () => showPage(page - 1));
byId('next').addEventListener('click', () => showPage(page + 1));
byId('save').addEventListener('click', save);

byId('title').textContent = sheet.title;
document.title = `Gaiji of ${sheet.title}`;
byId('picking').hidden = !sheet.gaiji.some(gaiji => gaiji.candidates.length > 0);
showPage(0);
showStatus();
byId('rows').querySelector('input')?.focus();
byId('rows').querySelector('input')?.select();
