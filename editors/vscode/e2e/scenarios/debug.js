const PROGRAM = `<FUNCTION> fat(n)
    <SE> [n <= 1]
        RETORNA 1
    </SE>
    RETORNA n * fat(n - 1)
</FUNCTION>

<MAIN>
    >> n("Número: ")
    v(4, 5, 6)
    << fat(n)
    << v[n]
</MAIN>
`;

const [STACK, VARIABLES, CONSOLE] = ['.debug-call-stack', '.debug-variables', '.repl'];

/** F5 with no launch.json: an answer, a breakpoint, steps out and back, and a run-time error. */
export default async function debug(code) {
  await code.open('fatorial.val', PROGRAM);
  await code.goTo(3, 1);
  // The symbol shows that the extension has started.
  await code.sees('.monaco-breadcrumbs', /fat$/);
  await code.press('F9', 'F5');
  await code.sees('picker', /Número:/);
  await code.type('3\n');
  await code.sees(STACK, /fat\(n = 1\)[^]*fat\(n = 2\)[^]*fat\(n = 3\)/);
  await code.press('Shift+F11');
  await code.sees(VARIABLES, code.either(/fat\(n = 1\) returned\W+1/, /fat\(n = 1\) retornou\W+1/));
  await code.screenshot('debug-paused');
  await code.press('F5');
  await code.sees('.exception-widget', /index-out-of-range/);
  await code.sees(VARIABLES, /v\W+\(4, 5, 6\)/);
  await code.sees(CONSOLE, /Número: 3\s+6/);
  await code.screenshot('debug-error');
  const back = code.page.locator('.debug-toolbar .codicon-debug-step-back');
  await back.click();
  await code.sees('.exception-widget', '');
  await back.click();
  await code.sees(CONSOLE, /Número: 3$/);
  await code.press('Shift+F5');
  await code.sees('.debug-toolbar', '');
}
