import { describe, expect, test } from 'vitest'
import { read } from '../support/imports'

const SKIP = { noData: 'skip' }
const table = (heading, cells) =>
  `name,x,y,${heading}\n${cells.map((cell, i) => `${'ABCD'[i]},${i},7,${cell}`).join('\n')}`
const names = ({ demand, sites }) => [...demand.name, ...sites.map(({ name }) => name)].join('')

describe('a code that can be no value', () => {
  test.each(['-1', '−1', '-666666666', '-9999.0', '-99.9', '-32768', '-3.4028235e38'])(
    'such as %s stops the import, with an offer to leave its row out',
    async (code) => {
      const text = table('weight', [5, code, 7])
      const { message, open, report } = await read(text).catch((error) => error)
      expect(message).toMatch(/^Line 3: a weight cannot be negative/)
      expect(open).toEqual(['noData'])
      expect(report.offers).toEqual([
        { notice: expect.stringContaining(code), action: 'Leave it out', options: SKIP },
      ])
      const layer = await read(text, SKIP)
      expect([...layer.demand.weight]).toEqual([5, 7])
      expect(layer.leftOut).toEqual([`Line 3: "${code}" in "weight" is a code for no data.`])
    },
  )

  test('may be a word among the sites’ amounts', async () => {
    const text = table('beds', [5, 'N/A', -1, 999999])
    const options = { pointsAs: 'candidate', columns: { capacity: 'beds' } }
    await expect(read(text, options)).rejects.toMatchObject({
      message: 'Line 3: the capacity "N/A" is no number.',
      open: ['noData'],
    })
    expect(names(await read(text, { ...options, ...SKIP }))).toBe('AD')
  })

  test.each([-2.75, -2.2])('is none beside a negative number such as %d', async (other) => {
    await expect(read(table('weight', [5, -1, other]), SKIP)).rejects.toMatchObject({
      message: expect.stringContaining('cannot be negative'),
      open: [],
    })
  })

  test('does no harm in a column that is not used, or in a row that is left out anyway', async () => {
    expect(names(await read(table('income', [5, -1]), SKIP))).toBe('AB')
    expect((await read('x,y,weight\n1,1,2\n,,-1')).report.offers).toEqual([])
  })
})

describe('a code that could be a value', () => {
  test.each([
    ['an offset', table('offset', [-1, -9999, 7]), /1 row holds.*"-9999"/],
    ['an offset among zeros', table('offset', [0, -9999, 0]), /1 row holds.*"-9999"/],
    ['a weight', table('weight', [5, 999999, 70]), /1 row holds.*"999999"/],
    ['a place on a grid', 'name,x,y\nA,-1,-1\nB,-9999,-9999\nC,0,0', /Line 3 lies at -9999, -9999/],
    ['a place on a map', 'name,lon,lat\nA,1,1\nB,0,0\nC,0,2', /Line 3 lies at 0°, 0°/],
  ])('as %s is kept and pointed out, until the offer is taken', async (_, text, notice) => {
    const layer = await read(text)
    expect(names(layer)).toBe('ABC')
    expect(layer.notices).toMatch(notice)
    expect(names(await read(text, layer.report.offers[0].options))).toBe('AC')
  })

  test('is not said to be that of every such place', async () => {
    const { notices } = await read('x,y\n1,2\n-9999,-9999\n-999,-999')
    expect(notices).toContain('Line 3 and 1 more lie at -9999, -9999 or the like')
  })

  test('is found before the coordinates are converted', async () => {
    const text = 'name,x,y\nA,530000,180000\nB,0,0'
    expect(names(await read(text, { crs: '27700', ...SKIP }))).toBe('A')
  })

  test('casts no doubt on the datum shift of the other places', async () => {
    const text = 'name,x,y\nA,2680000,1250000\nB,0,0'
    expect((await read(text, { crs: '2056', ...SKIP })).notices).toBe('')
  })

  test('is a value among others of its size', async () => {
    expect(names(await read(table('weight', [500, 999, 700]), SKIP))).toBe('ABC')
  })
})
