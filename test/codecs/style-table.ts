import { array, integer, object, string } from 'liveparams'

const COLUMNS = [
  { value: 'blue', declare: string },
  { value: ['blue', 'black', 'brown'], declare: options => array(string(), options) },
  {
    value: { R: 100, G: 200, B: 150 },
    declare: options => object({ R: integer(), G: integer(), B: integer() }, options),
  },
]

const ROWS = [
  ['matrix', false, ';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150'],
  ['matrix', true, ';color=blue', ';color=blue;color=black;color=brown', ';R=100;G=200;B=150'],
  ['label', false, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'],
  ['label', true, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'],
  ['simple', false, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['simple', true, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['form', false, 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['form', true, 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
  ['spaceDelimited', false, '', 'color=blue%20black%20brown', 'color=R%20100%20G%20200%20B%20150'],
  ['pipeDelimited', false, '', 'color=blue%7Cblack%7Cbrown', 'color=R%7C100%7CG%7C200%7CB%7C150'],
  ['deepObject', true, '', '', 'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150'],
]

/** The style examples of the OpenAPI Specification. */
export const STYLE_CASES = ROWS.flatMap(([style, explode, ...texts]) =>
  texts.flatMap((text, column) => (text ? { ...COLUMNS[column], options: { style, explode }, text } : [])),
)
