import { argumentsOf, type Group, type Tokens } from './tokens.ts';

function symbols(list: string): Map<string, string> {
  return new Map(list.split(' ').map((entry) => `\\${entry}`.split('=') as [string, string]));
}

const PREFIXES = symbols('pico=p nano=n micro=μ milli=m centi=c deci=d hecto=h kilo=k mega=M giga=G tera=T');
const UNITS = symbols(
  'meter=m metre=m gram=g kilogram=kg second=s minute=min hour=h day=d ampere=A kelvin=K mole=mol candela=cd ' +
    'liter=L litre=L newton=N joule=J watt=W pascal=Pa bar=bar hertz=Hz volt=V ohm=Ω coulomb=C farad=F henry=H ' +
    'tesla=T weber=Wb siemens=S radian=rad electronvolt=eV decibel=dB byte=B bit=bit celsius=°C degreeCelsius=°C',
);
const POWER_BEFORE = symbols('square=2 cubic=3');
const POWER_AFTER = symbols('squared=2 cubed=3');

const isName = (text: string): boolean => UNITS.has(text) || PREFIXES.has(text);

/** `\meter\per\second\squared` is m s⁻². Any other token stays, so a name that is not known is refused. */
function writeUnits(texts: string[], [open, close]: Group): void {
  let [sign, prefix, power, gap] = ['', '', '', ''];
  for (let index = open + 1; index < close; index++) {
    const text = texts[index];
    const unit = UNITS.get(text);
    texts[index] = '';
    if (unit) {
      const after = POWER_AFTER.get(texts[index + 1]);
      if (after) texts[++index] = '';
      const exponent = sign + (after ?? (power || (sign && '1')));
      texts[index] = `${gap}{${prefix}${unit}}${exponent && `^{${exponent}}`}`;
      [sign, prefix, power, gap] = ['', '', '', '\\,'];
    } else if (text === '\\per') sign = '-';
    else if (PREFIXES.has(text)) prefix = PREFIXES.get(text) as string;
    else if (POWER_BEFORE.has(text) && isName(texts[index + 1])) power = POWER_BEFORE.get(text) as string;
    else if (text.trim()) {
      // `m\per s` and `\micro F` mix names with symbols.
      texts[index] = `${sign && '/'}${prefix}${text}`;
      [sign, prefix, power, gap] = ['', '', '', ''];
    } else texts[index] = text;
  }
}

/** Rewrites siunitx's `\SI{9.8}{\meter\per\second}` and `\si{kg}`, also under their names `\qty` and `\unit`. */
export function mendUnits(tokens: Tokens): void {
  const { texts } = tokens;
  for (let index = 0; index < texts.length; index++) {
    const hasNumber = texts[index] === '\\SI' || texts[index] === '\\qty';
    if (!hasNumber && texts[index] !== '\\si' && texts[index] !== '\\unit') continue;
    const count = hasNumber ? 2 : 1;
    const units = argumentsOf(tokens, index, count)[count - 1];
    if (!units) continue;
    writeUnits(texts, units);
    texts[index] = hasNumber ? '\\mathrm' : '';
    texts[units[0]] = hasNumber ? '\\,\\mathrm{' : '\\mathrm{';
    index = units[1];
  }
}
