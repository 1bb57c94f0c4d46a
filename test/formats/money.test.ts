import { expect, test } from 'vitest'
import { parseAmount } from '../../src/formats/text/numbers'
import { read } from '../support/imports'

const sites = (costs, options = {}) =>
  read(`x;y;rent\n${costs.map((cost, i) => `${i}.5;0;${cost}`).join('\n')}`, {
    pointsAs: 'candidate',
    columns: { 'opening-cost': 'rent' },
    ...options,
  })
const costs = ({ sites }) => sites.map(({ cost }) => cost)

test.each([
  ['$1,500.50', '.', 1500.5],
  ['US$ 900', '.', 900],
  ['£.75', '.', 0.75],
  ['1\u00a0500,50\u00a0€', ',', 1500.5],
  ['R$ 1.500,00', ',', 1500],
  ['CHF 1’500.–', '.', 1500],
  ['1.500,- kr.', ',', 1500],
  ['1500 EUR', '.', 1500],
  ['₹1,50,000', '.', 150000],
  ['￥１５００', '.', 1500],
  ['1500円', '.', 1500],
  [' $ -   ', '.', 0],
  ['-$5', '.', -5],
  ['$-5', '.', -5],
  ['($5.00)', '.', -5],
  ['$ (5.00)', '.', -5],
])('%s is a sum of money', (text, mark, value) => {
  expect(parseAmount(text, mark)).toBe(value)
})

test.each(['$', '-', '$1.5M', '$5 €', '$5-$9', '5 km', 'ABC 5'])('%s is none', (text) => {
  expect(parseAmount(text)).toBeNaN()
})

test.each(['5M$', '5 M€', 'K€ 5', 'T€ 5', '5 MM$', '1.2B$'])(
  '%s does not lose its scale',
  (text) => {
    expect(parseAmount(text)).toBeNaN()
  },
)

test('a column of sums has its own decimal mark', async () => {
  expect(costs(await sites(['1.500,50 €', '900 €', '2.000 €']))).toEqual([1500.5, 900, 2000])
})

test('three digits after a sum’s mark are thousands, unless the mark is given', async () => {
  const layer = await sites(['1.500 €', '900 €'])
  expect(costs(layer)).toEqual([1500, 900])
  expect(layer.notices).toMatch(/"1.500" is read as 1500/)
  expect(costs(await sites(['1.500 €'], { decimal: '.' }))).toEqual([1.5])
})

test('they are so below a bare number too', async () => {
  expect(costs(await sites(['1.200', '1.300 €']))).toEqual([1200, 1300])
})

test('the costs are not taken for names too', async () => {
  expect((await sites(['$5', '$6'])).sites.map(({ name }) => name)).toEqual([undefined, undefined])
})

test('two currencies in one column are refused', async () => {
  await expect(sites(['$5', '7', '6 €'])).rejects.toThrow('Line 4: "rent" is in € here, and in $')
})

test('sums of money are the weight only once that is chosen', async () => {
  const text = 'x,y,demand\n0,0,$20\n1,1,$30'
  const { demand, report } = await read(text)
  expect([...demand.weight]).toEqual([1, 1])
  expect([...(await read(text, report.offers[0].options)).demand.weight]).toEqual([20, 30])
})

test('a coordinate has no currency', async () => {
  expect((await read('x,y\n1,2\n$3,4')).leftOut).toEqual(['Line 3: "$3" in "x" is no coordinate.'])
})

test('nor has a limit, whose "Ft" is feet', async () => {
  const { leftOut } = await read('x,y,limit\n0,0,6\n1,1,7\n2,2,500 Ft.')
  expect(leftOut).toEqual(['Line 4: the limit "500 Ft." is no number.'])
  expect((await read('x,y,limit\n0,0,500 Ft')).report.offers).toEqual([])
})
