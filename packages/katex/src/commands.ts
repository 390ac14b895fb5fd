const DROP_ARGUMENT = '\\@firstoftwo{}';

function each(names: string, define: (name: string) => string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [`\\${name}`, define(name)]));
}

/**
 * Commands of LaTeX and its common packages that KaTeX lacks. Each `#1` stands within braces or before a closing
 * command, so that none of these can part a `\begin` from its name, on which the limits rely.
 */
const COMMANDS: Record<string, string> = {
  ...each('mbox textsc', () => '\\text{#1}'),
  ...each('intertext shortintertext', () => '\\text{#1}\\\\'),
  '\\textsl': '\\textit{#1}',
  '\\textsuperscript': '\\ensuremath{{}^{\\text{#1}}}',
  '\\textsubscript': '\\ensuremath{{}_{\\text{#1}}}',
  '\\ensuremath': '\\TextOrMath{\\({#1}\\)}{{#1}}',
  '\\uline': '\\underline{#1}',
  ...each('mathds mathbbm', () => '\\mathbb{#1}'),
  ...each('mathbold mathbfit symbf', () => '\\boldsymbol{#1}'),

  // A formula knows no other, so a reference shows the label's name.
  ...each('label require', () => DROP_ARGUMENT),
  '\\eqref': '\\text{(#1)}',
  ...each('ref cref Cref autoref', () => '\\text{#1}'),

  // These only place things on a page.
  ...each('centering noindent protect qedhere displaybreak allowdisplaybreaks', () => ''),
  ...each('smallskip medskip bigskip indent boldmath unboldmath', () => ''),
  ...each('hfill hfil eqno', () => '\\qquad'),
  ...each('linebreak par', () => '\\newline'),
  ...each('shoveleft shoveright lefteqn mathlarger mathsmaller', () => '{#1}'),
  '\\vspace': `\\@ifstar{${DROP_ARGUMENT}}{${DROP_ARGUMENT}}`,
  '\\mspace': '\\mskip{#1}',
  ...each('toprule midrule bottomrule', () => '\\hline'),
  '\\cline': '\\@firstoftwo\\hline',

  '\\slash': '/',
  ...each('sfrac nicefrac', () => '{{}^{#1}\\!/_{#2}}'),
  '\\cancelto': '{\\cancel{#2}}^{#1}',
  '\\prescript': '{}^{#1}_{#2}{#3}',
  ...each('overarc overparen wideparen', () => '\\overgroup{#1}'),
  '\\sideset': '\\mathop{{}#1\\relax{#3}#2}',
  ...each('xlongrightarrow xlongleftarrow', (name) => `\\${name.replace('long', '')}`),
  ...each('abs norm floor ceil', (name) => `\\@ifstar\\rm@${name}\\rm@${name}`),
  '\\rm@abs': '\\left|{#1}\\right|',
  '\\rm@norm': '\\left\\|{#1}\\right\\|',
  '\\rm@floor': '\\left\\lfloor{#1}\\right\\rfloor',
  '\\rm@ceil': '\\left\\lceil{#1}\\right\\rceil',
  '\\dd': '\\mathop{}\\!\\mathrm{d}',
  '\\num': '\\mathrm{#1}',
  '\\ang': '{#1}^\\circ',
  '\\DeclareMathOperator': '\\@ifstar\\rm@limitsoperator\\rm@operator',
  '\\rm@operator': '\\def#1{\\operatorname{#2}}',
  '\\rm@limitsoperator': '\\def#1{\\operatorname*{#2}}',
  ...each('arccot arcsec arccsc sech csch arsinh arcosh artanh arcsinh arccosh arctanh', operator),
  ...each('sgn sign lcm tr Tr rank diag erf Var Cov softmax', operator),

  ...each('qed qedsymbol', () => '\\square'),
  '\\hdots': '\\dots',
  '\\iddots': '\\mathinner{⋰}',
  '\\iiiint': '\\int\\!\\!\\!\\iiint',
  '\\idotsint': '\\int\\cdots\\int',
  ...each('nsubset nsupset nequiv napprox', (name) => `\\not\\${name.slice(1)}`),
  ...each('upalpha upbeta upgamma updelta upmu uppi', (name) => `\\${name.slice(2)}`),
  ...each('textalpha textbeta textgamma textmu textpi', inEitherMode),
  ...each('texttimes textdiv textpm textbullet textrightarrow textleftarrow', inEitherMode),
  '\\textminus': '\\ensuremath-',
  '\\textslash': '/',
  '\\textquotesingle': "\\text{'}",
  '\\textquotedbl': '\\text{"}',
  '\\texttrademark': '\\text{™}',
  '\\textonehalf': '\\text{½}',
  '\\bigtimes': '\\mathop{\\Large\\times}',
  ...each('celsius textcelsius', () => '\\text{°C}'),
  ...each('ohm textohm', () => '\\ensuremath\\Omega'),
  '\\micro': '\\ensuremath\\mu',
  ...each('permil textperthousand', () => '\\text{‰}'),
  ...each('euro texteuro', () => '\\text{€}'),
  ...each('cent textcent', () => '\\text{¢}'),
  '\\percent': '\\%',
  '\\angstrom': '\\text{\\AA}',
};

function operator(name: string): string {
  return `\\operatorname{${name}}`;
}

/** `\texttimes` is `\times`. */
function inEitherMode(name: string): string {
  return `\\ensuremath\\${name.slice('text'.length)}`;
}

/** The commands to add for a formula: all but those that it defines, since `\newcommand` refuses a name in use. */
export function commandsFor(tex: string): Record<string, string> {
  const commands = { ...COMMANDS };
  for (const [, name] of tex.matchAll(/\\(?:new|provide)command[\s{]*(\\[a-zA-Z]+)/g)) delete commands[name];
  return commands;
}
