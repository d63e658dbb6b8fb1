// Started by ./run, in the folder that receives the pages and their screenshots.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ['--host-resolver-rules=MAP * ~NOTFOUND'] });
after(() => browser.close());

const regret = (...args) => execFileSync('dotnet', [process.env.REGRET_DLL, ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
const caseFiles = name => ['model.regret', 'data.json'].map(file => fileURLToPath(new URL(`../../cases/${name}/${file}`, import.meta.url)));
const exampleFiles = (...files) => files.map(file => fileURLToPath(new URL(`../../../examples/${file}`, import.meta.url)));
const galleryFiles = name => exampleFiles(`gallery/${name}.regret`, `gallery/${name}.json`);
const numberIn = text => Number(text.replaceAll(',', ''));
const sum = cells => cells.reduce((total, cell) => total + numberIn(cell), 0);
const texts = (page, selector) => page.locator(selector).allTextContents();

function save(file, data) {
  writeFileSync(file, JSON.stringify(data));
  return file;
}

function generate(name, seed) {
  regret('generate', name, '--seed', seed, '--output', `${name}.json`);
  return `${name}.json`;
}

/** Solves, opens the report offline, and checks what must hold of every page. */
async function open(name, ...args) {
  const result = JSON.parse(regret('solve', ...args, '--threads', '1', '--quiet', '--json', '--report', `${name}.html`));
  const url = pathToFileURL(`${name}.html`).href;
  const page = await browser.newPage({ offline: true, bypassCSP: true, viewport: { width: 1000, height: 800 } });
  const events = [];
  page.on('request', request => events.push(request.url()));
  page.on('console', message => events.push(message.text()));
  page.on('pageerror', error => events.push(error.message));
  page.on('dialog', dialog => events.push(dialog.message()) && dialog.dismiss());
  await page.goto(url);
  await page.screenshot({ path: `${name}.png`, fullPage: true });

  assert.deepEqual(events, [url], 'nothing loads or runs but the page, even without its content security policy');
  assert.equal(await page.locator('script, img, link, iframe, [href], [src], [onerror]').count(), 0);
  assert.ok(statSync(`${name}.html`).size < 5e6, 'the page is under 5 MB');
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight) < 10_000, 'long lists are folded');
  assert.doesNotMatch(await page.locator('body').textContent(), /NaN|Infinity|too close together to draw/);
  const ids = await page.locator('[id]').evaluateAll(elements => elements.map(element => element.id));
  assert.equal(new Set(ids).size, ids.length, 'ids are unique');
  assert.deepEqual(await page.locator('svg text').evaluateAll(cutOff), [], 'no label is cut off');
  assert.deepEqual(await page.locator('svg').evaluateAll(overlapping), [], 'no labels overlap');
  for (const width of [390, 1000]) {
    await page.setViewportSize({ width, height: 800 });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `the page fits a width of ${width}`);
  }
  return { page, result };
}

function cutOff(labels) {
  return labels.filter(label => {
    const [inner, outer] = [label.getBoundingClientRect(), label.ownerSVGElement.getBoundingClientRect()];
    return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
  }).map(label => label.textContent);
}

function overlapping(charts) {
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  return charts.flatMap(chart => [...chart.querySelectorAll('text')]
    .filter((label, place, labels) => labels.slice(0, place).some(other => overlap(label.getBoundingClientRect(), other.getBoundingClientRect())))
    .map(label => label.textContent));
}

/** The segments of a drawn route, which must join up from the left end of the graph to its right end. */
async function route(page, name) {
  const segments = (await page.locator(`#graph path.${name}`).getAttribute('d')).split('M').slice(1).map(segment => segment.split('L'));
  const next = new Map(segments);
  const ends = await page.locator('#graph circle[r="7"]').evaluateAll(circles => circles.map(circle => circle.getAttribute('transform').slice(10, -1)));
  const [start, finish] = ends.sort((first, second) => parseFloat(first) - parseFloat(second));
  assert.equal(segments.reduce(place => next.get(place), start), finish, `the ${name} is drawn as one path`);
  return segments;
}

test('a path report has every section, and its figures agree with the result', async () => {
  const { page, result } = await open('path', 'rsp', generate('K-60-200-0.9-5', '3'));

  assert.deepEqual(
    await page.locator('section').evaluateAll(sections => sections.map(section => section.id)),
    ['verdict', 'plan', 'budgets', 'graph', 'comparison', 'sources', 'intervals', 'search', 'origin']);
  assert.deepEqual(await texts(page, '.status'), ['Proven optimal']);
  assert.equal(numberIn((await texts(page, '#verdict dd'))[0]), result.regret);
  const effects = await texts(page, '#sources tbody td:nth-child(4)');
  assert.equal(sum(effects), result.regret);

  // Twelve layers lie between the ends.
  const [plan, rival] = [await route(page, 'plan'), await route(page, 'rival')];
  assert.deepEqual([plan.length, rival.length], [13, 13]);
  assert.notDeepEqual(plan, rival);
  assert.equal(await page.locator('#search svg polyline[stroke-dasharray], #search svg polyline[style*="dasharray"]').count(), 2, 'the lower bound and its legend');

  const folded = page.locator('#intervals details tbody tr').first();
  assert.equal(await folded.isVisible(), false);
  await page.locator('#intervals summary').click();
  assert.equal(await folded.isVisible(), true);
});

test('a grid is drawn from corner to corner', async () => {
  const { page } = await open('grid', 'rsp', generate('G-12x20-200-0.9', '1'), '--method', 'amu');

  assert.ok((await route(page, 'plan')).length >= 30);
  assert.deepEqual(await texts(page, '#graph svg text'), ['0', '239']);
});

test('a model with continuous variables has effects that add up, and no graph', async () => {
  const { page, result } = await open('facilities', ...caseFiles('facility-location'));

  const effects = await texts(page, '#sources tbody td:nth-child(4)');
  assert.ok(Math.abs(sum(effects) - result.regret) < 1e-3);
  assert.equal(await page.locator('#graph').count(), 0);
});

test('scenarios have their tables, and the page prints within its paper', async () => {
  const files = exampleFiles('PowerGrid/Grid.regret', 'PowerGrid/grid.xlsx');
  const { page, result } = await open('futures', ...files);

  const rows = await page.locator('#scenarios table').nth(1).locator('tbody tr').evaluateAll(all => all.map(row => [...row.cells].slice(1).map(cell => cell.textContent)));
  const spell = regret => regret === null ? 'infeasible' : Math.round(regret).toLocaleString('en');
  assert.deepEqual(rows, result.scenarios.plans.map(plan => [...plan.regrets, plan.worstRegret].map(spell)));
  assert.deepEqual(await texts(page, '#plan thead th'), ['Recourse', ...result.scenarios.names]);
  assert.ok(Math.abs(sum(await texts(page, '#sources tbody td:nth-child(4)')) - result.regret) < 1e-3);
  assert.ok((await page.locator('#sources p').first().textContent()).includes(`in the scenario ${result.worstScenario},`));

  await page.pdf({ path: 'futures.pdf', format: 'A4' });
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 680, height: 800 });
  assert.deepEqual(await page.locator('table, svg').evaluateAll(parts => parts.filter(part => part.getBoundingClientRect().right > 681).map(part => part.outerHTML)), []);
});

test('of 200 scenarios, the tables show the worst and the list has all', async () => {
  const [model, file] = galleryFiles('named-futures');
  const Markets = Array.from({ length: 200 }, (_, market) => `market ${market}`);
  const data = { ...JSON.parse(readFileSync(file)), Markets, pallets: Markets.map((_, at) => 2000 + 31 * at), spotRent: Markets.map((_, at) => 70 + (at * 17) % 60) };

  const { page, result } = await open('markets', model, save('markets.json', data), '--criterion', 'relative');

  const headings = await page.locator('#scenarios table').nth(1).locator('thead th').allTextContents();
  assert.deepEqual([headings.length, headings[1]], [8, result.worstScenario]);
  assert.equal(await page.locator('#scenarios tbody th', { hasText: /^market/ }).count(), 200);
  assert.equal((await texts(page, '#verdict dd'))[0], `${Number((100 * result.regret).toFixed(2))}%`);
});

for (const name of ['shared-price', 'purchasing', 'few-overruns']) {
  test(`${name}: the effects add up to the regret, and uncertainty is the same by variable as by interval`, async () => {
    const { page, result } = await open(name, ...galleryFiles(name));

    assert.equal(sum(await texts(page, '#sources tbody td:nth-child(4)')), result.regret);
    assert.equal(sum(await texts(page, '#sources tbody td:nth-child(5)')), sum(await texts(page, '#intervals tbody td:nth-child(7)')));
    assert.doesNotMatch(await page.locator('#intervals').textContent(), /all that the plan chooses/);
  });
}

/** Ten towns, each pair of them joined, with coordinates if `axes` names two. */
function network(kind, axes) {
  const name = `${kind}-${axes[0] ?? 'plain'}`;
  const Towns = ['Ashby', 'Brook', 'Colton', 'Dale', 'Elford', 'Firth', 'Garth', 'Hartwell on Sea', 'Ings', 'Kelby'];
  const places = Towns.map((_, town) => [(town * 37) % 41 / 10, 50 + (town * town * 7) % 23 / 10]);
  const pairs = Towns.flatMap((_, a) => Towns.map((_, b) => [a, b])).filter(([a, b]) => ['circuit', 'path'].includes(kind) ? a !== b : a < b);
  const cost = pairs.map(([a, b]) => Math.round(10 * Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]) ** 2)).map((least, pair) => [least, least + 3 + (pair * 11) % 17]);
  const rule = { path: 'path(use, "Ashby", "Brook")', connected: 'connected(use, keep); constraint some[t in Towns where position(t) <= 4]: keep[t] == 1' }[kind] ?? `${kind}(use)`;
  writeFileSync(`${name}.regret`, `model Net; set Towns: string; set Pairs(a in Towns, b in Towns); param cost[Pairs]: interval;
    ${axes.map(axis => `param ${axis}[Towns]: number;`).join(' ')} var use[Pairs]: binary; ${kind === 'connected' ? 'var keep[Towns]: binary;' : ''}
    minimize sum(p in Pairs) cost[p] * use[p]; constraint shape: ${rule};`);
  const data = { Towns, Pairs: pairs.map(pair => pair.map(town => Towns[town])), cost, ...Object.fromEntries(axes.map((axis, at) => [axis, places.map(place => place[at])])) };
  return { name, data, files: [`${name}.regret`, save(`${name}.json`, data)] };
}

for (const [kind, axes] of [['tree', []], ['tour', []], ['path', []], ['connected', []], ['circuit', ['x', 'y']], ['tree', ['lon', 'lat']]]) {
  test(`${kind}: it is drawn ${axes.length ? `as a map of ${axes}` : 'without coordinates'}`, async () => {
    const { name, data, files } = network(kind, axes);
    const { page, result } = await open(name, ...files, '--method', 'amu');

    assert.deepEqual(result.warnings, []);
    const stops = await page.locator('#graph circle').evaluateAll(circles => circles.map(circle => [circle.getAttribute('transform').slice(10, -1), circle.textContent]));
    const townAt = new Map(stops);
    for (const [style, plan] of [['plan', result.solution], ['rival', result.rival]]) {
      const segments = (await page.locator(`#graph path.${style}`).getAttribute('d')).split('M').slice(1).map(segment => segment.split(/[ LQ]/));
      assert.deepEqual(segments.map(numbers => [numbers.slice(0, 2), numbers.slice(-2)].map(end => townAt.get(end.join(' ')))), plan.use.map(entry => entry.index));
    }

    assert.deepEqual(await texts(page, '#plan > .steps li'), result.routes[0]?.solution ?? []);
    axes.forEach((axis, at) => {
      // The page's y runs down.
      const drawn = stops.map(([place, town]) => [place.split(' ')[at] * (at ? -1 : 1), data[axis][data.Towns.indexOf(town)]]).sort((a, b) => a[0] - b[0]).map(stop => stop[1]);
      assert.deepEqual(drawn, [...data[axis]].sort((a, b) => a - b));
    });
  });
}

test('keys stay text in lists, tables, charts and the graph', async () => {
  const nodes = ['<script>alert(1)</script>', '<img src=x onerror=alert(1)>', 'x_{1}^{2} &amp; é', '</svg></title><b>"\''];
  writeFileSync('towns.regret', `model Towns;
    set Towns: string;
    set Roads(tail in Towns, head in Towns);
    param origin: Towns;
    param destination: Towns;
    param time[Roads]: interval;
    var use[Roads]: binary;
    minimize sum(r in Roads) time[r] * use[r];
    constraint balance[v in Towns]: sum((v, k) in Roads) use[v, k] - sum((i, v) in Roads) use[i, v]
        == (if v == origin then 1 else 0) - (if v == destination then 1 else 0);`);
  const roads = [[0, 1], [1, 3], [0, 2], [2, 3]].map(ends => ends.map(end => nodes[end]));
  const data = { Towns: nodes, Roads: roads, origin: nodes[0], destination: nodes[3], time: [[1, 5], [1, 5], [2, 6], [1, 7]] };

  const { page } = await open('keys', 'towns.regret', save('<i>towns.json', data));

  assert.deepEqual((await texts(page, '#graph circle title')).sort(), [...nodes].sort());
  assert.equal((await texts(page, '#plan li'))[0], `(${nodes[0]}, ${nodes[1]})`);
  assert.ok((await texts(page, '#comparison th')).includes(`use["${nodes[0]}", "${nodes[2]}"]`));
  assert.ok((await texts(page, '#sources svg text')).some(label => label.startsWith('use["<script>')));
  assert.ok((await texts(page, '#intervals svg text')).some(label => label.replaceAll('\u200b', '').startsWith('time["x_{1}^{2}')));
  assert.match(await page.locator('#origin pre').textContent(), /<i>towns\.json/);
  assert.equal(await page.locator('b, i').count(), 0);
});

test('50,000 items with long keys that swell when escaped', async () => {
  const items = Array.from({ length: 50_000 }, (_, item) => `${'<&>'.repeat(40)} ${item}`);
  const profit = items.map((_, item) => [-1 - (item * 7) % 50, 1 + (item * 13) % 61]);
  const data = { Items: items, profit, weight: items.map(() => 0), capacity: 1 };

  const { page } = await open('items', 'kp', save('items.json', data), '--method', 'amu');

  const chosen = Number((await texts(page, '#plan small'))[0].split(' ')[0].replaceAll(',', ''));
  const omitted = Number((await texts(page, '#plan .note'))[0].match(/[\d,]+/)[0].replaceAll(',', ''));
  assert.ok(chosen > 20_000);
  assert.equal(await page.locator('#plan li').count() + omitted, chosen, 'whatever is left out is counted');
});

test('a graph of 50,000 arcs', async () => {
  const { page } = await open('arcs', 'rsp', generate('K-2025-200-0.9-25', '1'), '--method', 'amu');

  assert.match(await page.locator('#graph').textContent(), /50,050 arcs/);
  assert.equal((await route(page, 'plan')).length, 82);
  assert.equal((await route(page, 'rival')).length, 82);
});
