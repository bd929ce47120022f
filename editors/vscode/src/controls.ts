import { nameControls } from '../../../src/diagnostics/catalogue.js';
import { EDITOR_CONTROLS } from '../../../src/lsp/controls.js';

const [MAX_ARRAY, MAX_DEPTH] = ['quinteto.translate.maxArray', 'quinteto.translate.maxDepth'];

nameControls({
  ...EDITOR_CONTROLS,
  maxArrayControl: [MAX_ARRAY, MAX_ARRAY],
  maxDepthControl: [MAX_DEPTH, MAX_DEPTH],
  styleControl: [
    'set quinteto.translate.style to exact',
    'mude quinteto.translate.style para exact',
  ],
  answersControl: [
    'Choose "Translate to…" again, and type the answers when it asks,',
    'Escolha "Traduzir para…" de novo e digite as respostas quando forem pedidas,',
  ],
});
