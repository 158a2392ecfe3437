// Returns what would make the open page hard to read, a line for each fault.
const faults = [];
const shown = selector => [...document.querySelectorAll(selector)].filter(e => e.getClientRects().length);
const page = document.documentElement;
if (page.scrollWidth > page.clientWidth) faults.push(`the page is ${page.scrollWidth} wide`);
for (const svg of shown('figure > svg')) {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].filter(e => e.getBoundingClientRect().width);
  texts.forEach((text, index) => {
    const box = text.getBoundingClientRect();
    const pixels = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    if (pixels < 10) faults.push(`${text.textContent} is ${pixels} pixels high`);
    if (box.left < frame.left - 2 || box.right > frame.right + 2 || box.top < frame.top - 2 || box.bottom > frame.bottom + 2) {
      faults.push(`${text.textContent} is cut off`);
    }
    for (const other of texts.slice(0, index)) {
      const near = other.getBoundingClientRect();
      const across = Math.min(box.right, near.right) - Math.max(box.left, near.left);
      const down = Math.min(box.bottom, near.bottom) - Math.max(box.top, near.top);
      if (across > 2 && down > 2) faults.push(`${text.textContent} is on ${other.textContent}`);
    }
  });
}
for (const table of shown('table')) {
  if (table.offsetWidth > table.parentElement.offsetWidth + 1) faults.push('a table is too wide');
}
if (/NaN|Infinity|\bnull\b/.test(document.body.innerHTML)) faults.push('a figure is no number');
return faults;
