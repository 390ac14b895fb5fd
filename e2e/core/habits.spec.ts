import { expect, test } from '../frameworks/harness.ts';

const ANSWER = String.raw`◁think▷They want a table.◁/think▷

> [!NOTE] Read **this** first
> So 2*2 + 2*3 = 10, in C:\Tools\.cache and __init__.py.

• Fruit
  ◦ pear

| Item | 2023 ($) |
|---|---|---|
| P(a|b) | 1 | 2 | estimated |
Most pick the first.

def f(x):
    return x*2

So it is \boxed{36}.

\begin{align}
3y &= 12
\end{align}

React هي مكتبة لبناء الواجهات.
`;

test("an answer full of models' habits streams into the page whole", async ({ harness }) => {
  await harness.open({ text: '', streaming: true, plugins: ['katex'] });
  await harness.stream(ANSWER, { step: 3, end: true });
  const { root } = harness;
  await expect(root.locator('[data-rm-reasoning] p')).toHaveText('They want a table.');
  await expect(root.locator('[data-rm-title] strong')).toHaveText('this');
  await expect(root).toContainText(String.raw`So 2*2 + 2*3 = 10, in C:\Tools\.cache and __init__.py.`);
  await expect(root.locator('li li')).toHaveText('pear');
  await expect(root.locator('td')).toHaveText(['P(a|b)', '1', '2 | estimated']);
  expect(await root.locator('pre').textContent()).toContain('def f(x):\n    return x*2');
  await expect(root.locator('.math-inline .katex')).toHaveCount(1);
  await expect(root.locator('.math-display .katex')).toHaveCount(1);
  await expect(root.getByText('React هي')).toHaveCSS('direction', 'rtl');
});
