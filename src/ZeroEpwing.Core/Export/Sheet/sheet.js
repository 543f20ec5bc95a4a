'use strict';

// Only one page of rows is in the document at a time, which keeps the sheet quick however many glyphs there are.
const PAGE_SIZE = 200;
const CANDIDATE_KEYS = [...'1234567890'];

/**
 * @typedef {object} Gaiji
 * @property {string} key Its name in a map.
 * @property {?string} name Its name in a marker, if it can have one.
 * @property {?string} png Its glyph in base 64, if a font has one.
 * @property {?string} mapping Its text, if it has one. An empty one prints nothing.
 * @property {boolean} isSure Whether the mapping is what was recognised, and the user has not touched it.
 * @property {boolean} isPicture Whether it has no mapping on purpose, and recognition must not give it one.
 * @property {string[]} candidates
 * @property {number} uses
 * @property {string[]} examples
 */

/** @type {{ title: string, directory: string, gaiji: Gaiji[] }} */
const sheet = JSON.parse(select('#data', HTMLElement).textContent);
const byName = new Map(sheet.gaiji.map(gaiji => [gaiji.name, gaiji]));
const byKey = new Map(sheet.gaiji.map(gaiji => [gaiji.key, gaiji]));
const exported = new Map(sheet.gaiji.map(gaiji => [gaiji.key, mapLineOf(gaiji)]));
const storageKey = `ZeroEpwing gaiji ${sheet.directory} ${sheet.title}`;
const rows = select('#rows', HTMLElement);
const findBox = select('#find', HTMLInputElement);
const showList = select('#show', HTMLSelectElement);
let shown = sheet.gaiji;
let page = 0;
let hasUnsaved = false;
let isKeptByBrowser = true;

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

/**
 * Empty for a gaiji about which the map says nothing.
 * @param {Gaiji} gaiji
 */
function mapLineOf({ key, mapping, isSure, isPicture }) {
  if (mapping === null) return isPicture ? `${key}\t-\t# keep-picture` : '';
  const value = codesOf(mapping).map(code => 'u' + code).join(',') || 'null';
  return `${key}\t${value}${isSure ? '\t# recognised' : ''}`;
}

function toMapFile() {
  return [`# Gaiji map for ${sheet.directory}`, ...sheet.gaiji.map(mapLineOf).filter(Boolean).sort(), ''].join('\r\n');
}

/**
 * A gaiji that this sheet lacks is added, so that saving the map does not lose it.
 * @param {string} key
 */
function gaijiOf(key) {
  const known = byKey.get(key);
  if (known) return known;
  const added = { key, name: null, png: null, mapping: null, isSure: false, isPicture: false, candidates: [], uses: 0, examples: [] };
  sheet.gaiji.push(added);
  byKey.set(key, added);
  return added;
}

/**
 * Takes a line of a map: a key, a value, perhaps a fallback, and a comment. Returns false if it makes no sense.
 * @param {string} line
 */
function takeMapLine(line) {
  const [content, note = ''] = line.split('#').map(part => part.trim());
  const [, kind, code, codes, word, fallback] =
    /^([hzcg])([0-9a-f]{4})(?:\s+(?:((?:(?:u\+?)?[0-9a-f]{4,6}(?:, *|(?=u))?)+)|(\S+))(?:\s+(.*))?)?$/i.exec(content) ?? [];
  if (!kind) return content === '';
  const numbers = Array.from((codes ?? '').matchAll(/[0-9a-f]{4,6}/gi), ([digits]) => parseInt(digits, 16));
  if (numbers.some(number => number > 0x10FFFF) || /^(u\+|u\d|0x)/i.test(word ?? '')) return false;
  const mapping = codes ? String.fromCodePoint(...numbers)
    : word?.toLowerCase() === 'null' ? ''
      : (word === '-' ? fallback : word) ?? null;
  const isPicture = mapping === null && note.startsWith('keep-picture');
  const gaiji = gaijiOf(kind.toLowerCase() + code.toUpperCase());
  const isSure = mapping !== null && note === 'recognised';

  // An unchecked guess in a map does not undo what the user has decided.
  const isDecided = gaiji.isPicture || (gaiji.mapping !== null && !gaiji.isSure);
  if ((mapping !== null || isPicture) && !(isSure && isDecided)) Object.assign(gaiji, { mapping, isPicture, isSure });
  return true;
}

/** @param {File} file */
async function load(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const unicode = new TextDecoder(bytes[0] === 0xFF ? 'utf-16le' : bytes[0] === 0xFE ? 'utf-16be' : 'utf-8').decode(bytes);
  const text = unicode.includes('\uFFFD') ? new TextDecoder('shift_jis').decode(bytes) : unicode;
  const skipped = text.split(/\r\n?|\n/).flatMap((line, i) => takeMapLine(line) ? [] : [i + 1]);
  applyFilter();
  noteChange();
  if (skipped.length > 0) alert(`These lines of ${file.name} are not like "zA121 u2460", and were skipped: ${skipped.slice(0, 20).join(', ')}`);
}

/** Keeps each change in the browser, with what the sheet had before it. */
function noteChange() {
  const changes = sheet.gaiji
    .map(gaiji => [gaiji.key, exported.get(gaiji.key) ?? '', mapLineOf(gaiji)])
    .filter(([, before, after]) => before !== after);
  try {
    const ofOtherSheets = storedChanges().filter(([key]) => !byKey.has(key));
    localStorage.setItem(storageKey, JSON.stringify([...ofOtherSheets, ...changes]));
  } catch {
    isKeptByBrowser = false;
  }
  hasUnsaved = true;
  showStatus();
}

/** @returns {string[][]} */
function storedChanges() {
  return JSON.parse(localStorage.getItem(storageKey) ?? '[]');
}

/** A sheet that was exported again with a newer map of the user's own wins over the changes in the browser. */
function restoreChanges() {
  try {
    for (const [key, before, after] of storedChanges()) {
      const gaiji = gaijiOf(key);
      if (mapLineOf(gaiji) !== before && mapLineOf(gaiji) !== '' && !gaiji.isSure) continue;
      Object.assign(gaiji, { mapping: null, isSure: false, isPicture: false });
      takeMapLine(after);
    }
  } catch {
    isKeptByBrowser = false;
  }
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
  box.value = gaiji.isPicture ? '-' : gaiji.mapping === '' ? 'null' : gaiji.mapping === '-' ? 'U+002D' : gaiji.mapping ?? '';
  box.title = gaiji.name ?? gaiji.key;
  row.classList.toggle('tile', gaiji.isSure);
  const wasRecognised = gaiji.isSure || Boolean(exported.get(gaiji.key)?.endsWith('recognised'));
  const buttons = gaiji.candidates.map(buttonOf);
  select('.candidates', HTMLElement, row).append(...buttons);

  const showChoice = () => {
    row.classList.toggle('sure', gaiji.isSure);
    row.classList.toggle('picture', gaiji.isPicture);
    buttons.forEach(button => button.setAttribute('aria-pressed', String(button.value === gaiji.mapping)));
  };
  /**
   * @param {?string} mapping
   * @param {boolean} isPicture
   */
  const choose = (mapping, isPicture) => {
    Object.assign(gaiji, { mapping, isPicture, isSure: false });
    showChoice();
    noteChange();
  };
  const takeBox = () => {
    // An input method gives its digits at full width. An emptied box rejects what was recognised.
    const picked = /^[０-９]$/.test(box.value) ? buttons[CANDIDATE_KEYS.indexOf(box.value.normalize('NFKC'))] : undefined;
    const isPicture = box.value === '-' || (box.value === '' && wasRecognised);
    if (picked) picked.click();
    else choose(isPicture ? null : parseMapping(box.value), isPicture);
  };
  box.addEventListener('input', event => event instanceof InputEvent && event.isComposing || takeBox());
  box.addEventListener('compositionend', takeBox);
  buttons.forEach(button => button.addEventListener('click', () => {
    box.value = button.value === '-' ? 'U+002D' : button.value;
    choose(button.value, false);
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
  if (hasUnsaved && !isKeptByBrowser) event.preventDefault();
});
showList.addEventListener('change', applyFilter);
findBox.addEventListener('input', applyFilter);
select('#previous', HTMLElement).addEventListener('click', () => showPage(page - 1));
select('#next', HTMLElement).addEventListener('click', () => showPage(page + 1));
select('#save', HTMLElement).addEventListener('click', save);
const loadBox = select('#load', HTMLInputElement);
loadBox.addEventListener('change', async () => {
  for (const file of loadBox.files ?? []) await load(file);
  loadBox.value = '';
});

setText('#title', sheet.title);
document.title = `Gaiji of ${sheet.title}`;
select('#picking', HTMLElement).hidden = !sheet.gaiji.some(gaiji => gaiji.candidates.length > 0);
restoreChanges();
showPage(0);
showStatus();
rows.querySelector('input')?.focus();
rows.querySelector('input')?.select();
