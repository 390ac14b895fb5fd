import { createPlayer, getSample, pacedChunks, replay } from '@rillmark/samples';
import { expect, test } from 'vitest';

const route = 'http://app.test/api/replay';
const speed = 1_000_000;

function until(player, predicate) {
  return new Promise((resolve) => player.subscribe(() => predicate(player.getState()) && resolve(player.getState())));
}

test('chunks keep surrogate pairs whole', async () => {
  expect(await Array.fromAsync(pacedChunks('a😊bcd', { speed, chunkSize: 2 }))).toEqual(['a😊', 'bc', 'd']);
});

test('the route replays a sample from an offset', async () => {
  const response = await replay(new Request(`${route}?sample=cjk&speed=${speed}&offset=10`));
  expect(await response.text()).toBe(getSample('cjk').text.slice(10));
});

test.each([
  ['sample=nope', 'Unknown sample'],
  ['speed=0', 'speed must be a whole number from 1'],
  ['chunkSize=x', 'chunkSize must be a whole number from 1'],
])('the route refuses %s', async (query, message) => {
  const response = await replay(new Request(`${route}?${query}`));
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message)]);
});

test('a pause and a change of speed lose and double nothing', async () => {
  const player = createPlayer({ route, fetch: replay, sampleId: 'lists', speed: 1 });
  player.play();
  await until(player, ({ text }) => text);
  player.pause();
  expect(player.getState()).toMatchObject({ status: 'paused', streaming: true, text: 'Grea' });
  player.play();
  player.setSpeed(speed);
  const state = await until(player, ({ status }) => status === 'done');
  expect(state).toMatchObject({ streaming: false, text: getSample('lists').text });
});

test("the visitor's own text replaces a running sample", async () => {
  const player = createPlayer({ route, fetch: replay, speed });
  player.play();
  player.setScript('**mine** 你好');
  player.play();
  expect((await until(player, ({ status }) => status === 'done')).text).toBe('**mine** 你好');
});

test('a refused request is reported', async () => {
  const player = createPlayer({ route, fetch: replay, speed: 0 });
  player.play();
  expect((await until(player, ({ status }) => status === 'failed')).error).toContain('speed must be');
});
