// Teaches KaTeX `\ce` and `\pu`. It is imported from here so that it extends the copy of KaTeX that the plugin uses.
import 'katex/contrib/mhchem';
