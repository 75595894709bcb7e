import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { CASES } from '../../bench/cases'
import { verifyLayout } from '../../src/model/verify'

const folder = new URL('../../bench/layouts/', import.meta.url)
const radiiOf = ({ objects }) => objects.map(({ quantity = 1, spheres }) => [quantity, spheres[0].radius])

it.each(readdirSync(folder))('%s is a valid layout of its case, and beats the published value', (file) => {
  const layout = JSON.parse(readFileSync(new URL(file, folder), 'utf8'))
  const { problem, bestKnown } = CASES.find(({ name }) => `${name}.json` === file)!
  expect(layout.problem).toMatchObject({
    dimension: problem.dimension,
    norm: problem.norm,
    container: problem.container,
  })
  expect(radiiOf(layout.problem)).toEqual(radiiOf(problem))
  expect(verifyLayout(layout).faults).toEqual([])
  expect(layout.value).toBeLessThan(bestKnown * (1 - 1e-6))
})
