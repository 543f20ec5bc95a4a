'use strict';

// Only one page of rows is in the document at a time, which keeps the sheet quick however many glyphs there are.
const PAGE_SIZE = 100;
const CANDIDATE_KEYS = [...'1234567890'];

/**
 * @typedef {object} Gaiji
 * @property {string} key Its name in a map.
 * @property {?string} name Its name in a marker, if it can have one.
 * @property {?string} png Its glyph in base 64, if a font has one.
 * @property {?string} mapping Its text, if it has one. An empty one prints nothing.
 * @property {boolean} isSure Whether the mapping is what was recognised.
 * @property {string[]} candidates
 * @property {number} uses
 * @property {string[]} examples
 */

/** @type {{ title: string, directory: string, gaiji: Gaiji[] }} */
const sheet = JSON.parse(select('#data', HTMLElement).textContent);
const byName = new Map(sheet.gaiji.map(gaiji => [gaiji.name, gaiji]));
const rows = select('#rows', HTMLElement);
const findBox = select('#find', HTMLInputElement);
const showList = select('#show', HTMLSelectElement);
let shown = sheet.gaiji;
let page = 0;
let hasUnsaved = false;

/**
 * An element that sheet.html is known to have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} parent
 */
function select(selector, type, parent = document) {
  const element = parent.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The sheet has no ${selector}.`);
}

/** @param {string} selector */
function copyTemplate(selector) {
  return document.importNode(select(selector, HTMLTemplateElement).content, true);
}

/**
 * @param {string} selector
 * @param {string} text
 * @param {ParentNode} parent
 */
function setText(selector, text, parent = document) {
  select(selector, HTMLElement, parent).textContent = text;
}

/**
 * The mapping that a box's text means: null for none, and an empty string to print nothing.
 * @param {string} typed
 */
function parseMapping(typed) {
  const text = typed.trim();
  if (text === 'null') return '';
  if (/^(u\+?(10|[0-9a-f])?[0-9a-f]{4}[\s,]*)+$/i.test(text)) {
    return String.fromCodePoint(...Array.from(text.matchAll(/[0-9a-f]{4,6}/gi), ([digits]) => parseInt(digits, 16)));
  }
  return (text || typed) || null;
}

/** @param {string} text */
function codesOf(text) {
  return [...text].map(character => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0'));
}

/** @param {Gaiji} gaiji */
function mapLineOf({ key, mapping, isSure }) {
  const value = codesOf(mapping ?? '').map(code => 'u' + code).join(',') || 'null';
  return `${key}\t${value}${isSure ? '\t# recognised' : ''}`;
}

function toMapFile() {
  const lines = sheet.gaiji.filter(gaiji => gaiji.mapping !== null).map(mapLineOf).sort();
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

/** @param {Gaiji} gaiji */
function imageOf(gaiji) {
  const image = new Image();
  image.src = `data:image/png;base64,${gaiji.png}`;
  image.alt = gaiji.name ?? gaiji.key;
  return image;
}

/**
 * @param {string} text
 * @param {Gaiji} subject
 */
function exampleOf(text, subject) {
  const line = document.createElement('p');
  text.split(/\{\{([nw]_\d+)\}\}/).forEach((part, i) => {
    const gaiji = i % 2 === 1 ? byName.get(part) : undefined;
    const parent = gaiji === subject ? line.appendChild(document.createElement('mark')) : line;
    parent.append(gaiji?.png ? imageOf(gaiji) : gaiji ? `{{${part}}}` : part);
  });
  return line;
}

/**
 * The code points are shown because candidates may look the same, as Latin ë and Cyrillic ё do.
 * @param {string} candidate
 * @param {number} index
 */
function buttonOf(candidate, index) {
  const button = select('button', HTMLButtonElement, copyTemplate('#candidate'));
  button.value = candidate;
  setText('kbd', CANDIDATE_KEYS[index], button);
  setText('span', candidate.replace(/^\p{M}/u, '◌$&'), button);
  setText('small', codesOf(candidate.replace(/^\[(.+)\]$/, '$1')).join(' '), button);
  return button;
}

/** @param {Gaiji} gaiji */
function rowOf(gaiji) {
  const row = select('li', HTMLElement, copyTemplate('#row'));
  select('.glyph', HTMLElement, row).append(gaiji.png ? imageOf(gaiji) : 'no glyph');
  setText('.name', gaiji.name ?? gaiji.key, row);
  setText('.facts', `${gaiji.key}, ${gaiji.uses.toLocaleString('en')} ${gaiji.uses === 1 ? 'use' : 'uses'}`, row);
  select('.examples', HTMLElement, row).append(...gaiji.examples.map(text => exampleOf(text, gaiji)));
  const box = select('input', HTMLInputElement, row);
  box.value = gaiji.mapping === '' ? 'null' : gaiji.mapping ?? '';
  const buttons = gaiji.candidates.map(buttonOf);
  select('.candidates', HTMLElement, row).append(...buttons);

  const showChoice = () => {
    row.classList.toggle('sure', gaiji.isSure);
    buttons.forEach(button => button.setAttribute('aria-pressed', String(button.value === gaiji.mapping)));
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
  const recognised = sure > 0 ? `, ${sure} by recognition` : '';
  setText('#status', `${mapped} of ${sheet.gaiji.length} mapped${recognised}${hasUnsaved ? ', not saved' : ''}`);
}

/**
 * Returns false if there is no such page.
 * @param {number} number
 */
function showPage(number) {
  const pages = Math.max(1, Math.ceil(shown.length / PAGE_SIZE));
  if (number < 0 || number >= pages) return false;
  page = number;
  rows.replaceChildren(...shown.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(rowOf));
  setText('#page', `Page ${page + 1} of ${pages}`);
  scrollTo(0, 0);
  return true;
}

function applyFilter() {
  const wanted = findBox.value.trim().toLowerCase();
  const show = showList.value;
  shown = sheet.gaiji.filter(gaiji =>
    (show !== 'used' || gaiji.uses > 0)
    && (show !== 'unmapped' || gaiji.mapping === null)
    && (show !== 'sure' || gaiji.isSure)
    && [`{{${gaiji.name}}}`, gaiji.key, gaiji.mapping ?? '', ...gaiji.examples]
      .some(text => text.toLowerCase().includes(wanted)));
  showPage(0);
}

/**
 * @param {HTMLInputElement} from
 * @param {number} step
 */
function moveFocus(from, step) {
  const boxes = () => [...rows.querySelectorAll('input')];
  const target = boxes()[boxes().indexOf(from) + step]
    ?? (showPage(page + step) ? boxes().at(step > 0 ? 0 : -1) : from);
  target.focus();
  target.select();
}

rows.addEventListener('keydown', event => {
  // An input method uses Enter and the digits to choose its conversion.
  const box = event.target;
  if (!(box instanceof HTMLInputElement) || event.isComposing || event.keyCode === 229) return;
  if (event.key === 'Enter') moveFocus(box, event.shiftKey ? -1 : 1);

  // A digit picks only where it would replace all the text, so that U+2776 and [12] can still be typed.
  const button = box.closest('li')?.querySelectorAll('button')[CANDIDATE_KEYS.indexOf(event.key)];
  const isFresh = box.selectionStart === 0 && box.selectionEnd === box.value.length;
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
showList.addEventListener('change', applyFilter);
findBox.addEventListener('input', applyFilter);
select('#previous', HTMLElement).addEventListener('click', () => showPage(page - 1));
select('#next', HTMLElement).addEventListener('click', () => showPage(page + 1));
select('#save', HTMLElement).addEventListener('click', save);

setText('#title', sheet.title);
document.title = `Gaiji of ${sheet.title}`;
select('#picking', HTMLElement).hidden = !sheet.gaiji.some(gaiji => gaiji.candidates.length > 0);
showPage(0);
showStatus();
rows.querySelector('input')?.focus();
rows.querySelector('input')?.select();
