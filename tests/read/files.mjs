/** Files for the tests to read, written from the specifications of their formats. */
import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';

export async function zipOf(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(files)) {
    const Reader = typeof content === 'string' ? TextReader : Uint8ArrayReader;
    await writer.add(name, new Reader(content));
  }
  return writer.close();
}

/** Each sheet is the XML of its rows. Style 1 is a date. */
export function workbookOf(sheets, strings = []) {
  const names = Object.keys(sheets);
  const link = (id, kind, path) => `<Relationship Id="${id}" Type="r/${kind}" Target="${path}"/>`;
  const each = (write) => names.map(write).join('');
  return zipOf({
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => link(`s${at}`, 'worksheet', `/xl/w/${at}.xml`))}${link('t', 'sharedStrings', 't.xml')}${link('y', 'styles', 'y.xml')}</Relationships>`,
    'xl/t.xml': `<sst>${strings.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    'xl/y.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/w/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}

export function sheetOf(rows) {
  const cell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}

/** One graph in each format: é to b with weight 2, b to c, and d on its own. */
export const documents = {
  graphml: `<?xml version="1.0" encoding="UTF-8"?>
<!-- a comment -->
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
  <key id="n" for="node" attr.name="name"/><key id="c" for="node" attr.name="club"/>
  <graph edgedefault="directed">
    <edge source="é" target="b"><data key="w">2.0</data></edge>
    <node id="é"><data key="n">E &amp; <![CDATA[<F>]]></data><data key="c">chess</data></node>
    <node id="b"><graph edgedefault="directed"><node id="c"/><edge source="b" target="c"/></graph></node>
    <node id="d"/>
  </graph>
</graphml>`,
  gexf: `<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph defaultedgetype="directed">
  <attributes class="node"><attribute id="0" title="club" type="string"/></attributes>
  <nodes>
    <node id="é" label="E &amp; &lt;F>"><attvalues><attvalue for="0" value="chess"/></attvalues></node>
    <node id="b"><nodes><node id="c"/></nodes></node><node id="d"/>
  </nodes>
  <edges><edge source="é" target="b" weight="2"/><edge source="b" target="c"/></edges>
</graph></gexf>`,
  gml: `# a comment
Creator "a [test]"
graph [
  node [ id "&eacute;" label "E &amp; &#60;F>" club "chess" graphics [ id 9 ] ]
  node [ id "b" ] node [ id "c" ] node [ id "d" ]
  edge [ source "&#233;" target "b" value 2.0 ] edge [ source "b" target "c" value 1 ]
  directed 1
]`,
  dot: `/* a comment */ digraph "G" {
  é [label="E & " + "<F>"][club=chess]; d
  subgraph cluster { edge [weight=2]; é:port:n -> b }
  b -> c // another
}`,
  json: JSON.stringify(
    {
      directed: true,
      nodes: [{ id: 'é', name: 'E & <F>', club: 'chess' }, { id: 'b' }, { id: 'c' }, { id: 'd' }],
      links: [
        { source: 'é', target: 'b', weight: 2 },
        { source: 'b', target: 'c', weight: 1 },
      ],
    },
    null,
    1,
  ),
};
