// These run in the page, so each stands alone.

/** Names every text that is clipped, breaks within a word, spills from its control, or needs scrolling sideways. */
export function cutOffTexts() {
  // The table of notices, a sheet's rows and a file's lines scroll sideways by design. A cell may hold a value of any length.
  const WIDE = '.ag-root-wrapper, .cm-scroller, .diff, .outcome .rows';
  const UNSEEN =
    '.unseen, option, datalist, script, noscript, .ag-cell:not([col-id=state]), .ag-aria-description-container, .cm-announced';
  const root = document.querySelector('dialog[open]') ?? document.body;
  const reaches = (box, [start, end], limit) => box[start] < limit[start] - 1 || box[end] > limit[end] + 1;
  const [ACROSS, DOWN] = [
    ['left', 'right'],
    ['top', 'bottom'],
  ];

  function isCut(box, element) {
    let [scrollsAcross, scrollsDown] = [false, false];
    for (let around = element; around; around = around === root ? null : around.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(around);
      const limit = around.getBoundingClientRect();
      const isControl = around.matches('button, .field');
      scrollsAcross ||=
        around.matches(WIDE) || around.matches('.ag-root-wrapper :not(.ag-cell, .ag-header-cell, .ag-header-cell *)');
      scrollsDown ||= /auto|scroll/.test(overflowY);
      if (!scrollsAcross && (isControl || overflowX !== 'visible') && reaches(box, ACROSS, limit)) return true;
      if (!scrollsDown && overflowY !== 'visible' && reaches(box, DOWN, limit)) return true;
    }
    const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    return (!scrollsAcross && reaches(box, ACROSS, screen)) || (!scrollsDown && reaches(box, DOWN, screen));
  }

  const pen = document.createElement('canvas').getContext('2d');
  function isTooNarrow(control, text) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(control);
    pen.font = font;
    const arrow = control.matches('select') ? 16 : 0;
    const room = control.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight) - arrow;
    return pen.measureText(text).width > room + 1;
  }

  const isShown = (element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest(UNSEEN);
  const cut = [];
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    if (!data.trim() || !isShown(parentElement)) continue;
    const range = document.createRange();
    range.selectNode(texts.currentNode);
    if (isCut(range.getBoundingClientRect(), parentElement)) cut.push(data);
    // Chinese may break between any two characters.
    for (const { 0: word, index } of data.matchAll(/(?:(?!\p{sc=Han})\p{L}){4,20}/gu)) {
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (range.getClientRects().length > 1) cut.push(word);
    }
  }
  for (const control of [...root.querySelectorAll('input, select, textarea')].filter(isShown)) {
    const text = control.selectedOptions?.[0]?.text ?? control.placeholder;
    if (isCut(control.getBoundingClientRect(), control) || (text && isTooNarrow(control, text)))
      cut.push(text || control.outerHTML);
  }
  return cut;
}

/** Names the focused control if any edge of it is out of sight, or under a bar or the help on a field. */
export function coveredFocus() {
  const focused = document.activeElement;
  if (!focused.matches('input, select, textarea, button')) return [];
  const { left, right, top, bottom } = focused.getBoundingClientRect();
  // The help lets the pointer through, so no point would find it.
  const help = [...document.querySelectorAll('.tip')].find((tip) => tip.checkVisibility());
  const isCovered =
    (help && help.getBoundingClientRect().top < bottom - 1) ||
    [top + 2, bottom - 2].some((y) => !focused.contains(document.elementFromPoint((left + right) / 2, y)));
  return isCovered ? [focused.name || focused.ariaLabel || focused.textContent] : [];
}
