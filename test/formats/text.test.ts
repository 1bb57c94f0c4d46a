import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAngle, parsePair } from '../../src/formats/text/angles'
import { parseNumber } from '../../src/formats/text/numbers'
import { parseWkt } from '../../src/formats/text/wkt'

test.each([
  ['en-US', '.'],
  ['en-IN', '.'],
  ['de-CH', '.'],
  ['de-DE', ','],
  ['fr-FR', ','],
  ['sv-SE', ','],
])('numbers written for %s read back', (locale, mark) =>
  fc.assert(
    fc.property(fc.integer({ min: -1e12, max: 1e12 }), (hundredths) => {
      expect(parseNumber((hundredths / 100).toLocaleString(locale), mark)).toBe(hundredths / 100)
    }),
  ),
)

test.each([
  '',
  ' ',
  '0x10',
  '0b1',
  'Infinity',
  '1e999',
  '48,13',
  '1,2,3',
  '12 m',
  '--1',
  '.',
  '1.2.3',
])('"%s" is no number', (text) => {
  expect(parseNumber(text)).toBeNaN()
})

test('degrees, minutes and seconds read back in every spelling', () =>
  fc.assert(
    fc.property(
      fc.nat(179),
      fc.nat(59),
      fc.nat(599),
      fc.constantFrom('E', 'W'),
      (d, m, tenths, side) => {
        const s = tenths / 10
        for (const text of [
          `${d}°${m}'${s}"${side}`,
          `${side} ${d} ${m} ${s}`,
          `${d}:${m}:${s}${side.toLowerCase()}`,
          `${d}º ${m}’ ${String(s).replace('.', ',')}’’ ${side}`,
        ]) {
          expect(parseAngle(text)).toEqual({
            degrees: expect.closeTo((side === 'W' ? -1 : 1) * (d + m / 60 + s / 3600), 12),
            axis: 'x',
          })
        }
      },
    ),
  ))

test.each(['10°61′', '-10°N', 'N 10 S', '10.5°30′', 'north'])('"%s" is no angle', (text) => {
  expect(parseAngle(text)).toBeUndefined()
})

test('any text gives a finite value or none', () =>
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom(
          ...'0123456789.,-+eE°\'" NSW()'.split(''),
          'POINT',
          'MULTI',
          'POLYGON',
        ),
      }),
      (text) => {
        const angles = [parseAngle(text), ...(parsePair(text) ?? [])].filter(Boolean)
        expect(
          angles.every(({ degrees }) => Number.isFinite(degrees)) &&
            Math.abs(parseNumber(text) || 0) < Infinity,
        ).toBe(true)
        expect(() => parseWkt(text)).not.toThrow()
      },
    ),
    { numRuns: 5000 },
  ))

test.each([
  ['SRID=3857;POINT(1 -2.5e1)', { type: 'Point', coordinates: [1, -25], srid: '3857' }],
  [
    'MULTIPOINT (1 2, (3 4))',
    {
      type: 'MultiPoint',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  [
    'Polygon Z ((0 0 9, 1 0 9, 0 1 9))',
    {
      type: 'Polygon',
      coordinates: [
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      ],
    },
  ],
  ['POINT (1 2', undefined],
])('well-known text %s', (text, geometry) => {
  expect(parseWkt(text)).toEqual(geometry)
})
