const FULL_WIDTH = /[０-９，．（）［］｛｝＝＋＊／＜＞：]/g;
/** Arabic-Indic digits, and their Persian and Urdu forms. Each run of ten starts at a multiple of 16. */
const ARABIC_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;
const ARABIC_COMMA = /\u060c/g;
const ARABIC_DECIMAL_POINT = /\u066b/g;
const LIGATURES = /[\ufb00-\ufb06]/g;

/** Turns other scripts' digits, commas, brackets and signs into plain ones. Every offset stays as it was. */
export function plainSigns(text: string): string {
  return text
    .replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
    .replace(ARABIC_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(ARABIC_COMMA, ',')
    .replace(ARABIC_DECIMAL_POINT, '.');
}

/** The one spelling of a name, whether its accents are composed or a typesetter has joined its `f` and `l`. */
export function plainName(name: string): string {
  return name.replace(LIGATURES, (ligature) => ligature.normalize('NFKC')).normalize();
}
