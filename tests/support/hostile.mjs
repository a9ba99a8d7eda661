/** Names that would act in a page, a spreadsheet or an XML file if anything took them as code. */
export const HOSTILE = [
  '</script><script>window.pwned=1</script>',
  '<img src=x onerror="window.pwned=1">',
  '<!--<script>',
  '=SUM(1,2)',
  "@cmd|'/c calc'!A0",
  ']]>&amp;"\'',
  '$& $` é𝄞',
  '__proto__',
];

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

/** A path through them all, with weights that leave no ties. */
export const HOSTILE_EDGES = `source,target,weight\n${HOSTILE.slice(1)
  .map((name, index) => `${quoted(HOSTILE[index])},${quoted(name)},${index + 1}\n`)
  .join('')}`;
