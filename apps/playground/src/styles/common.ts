// What the editor's page and the chat's both start from.
import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import '@rillmark/core/styles.css';
import '@rillmark/core/extras.css';
import '@rillmark/katex/styles.css';
import './base.css';
import './layout.css';
