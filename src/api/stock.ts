import { InputError } from '../model/input-error'
import { quantityOf, type Container, type PackObject, type StockItem } from '../model/problem'
import { materialsOf } from '../model/stock-need'
import { remnantOf } from '../parts/import/remnant'
import { importFiles, type ImportOptions } from './import'

/** An item that names no material is offered in each material of the order. Ids are made unique. */
export function stockFor(objects: PackObject[], items: StockItem[]): StockItem[] {
  const materials = materialsOf(objects)
  const offered = items.flatMap((item) => {
    if (item.material !== undefined || materials.every((material) => material === undefined)) return [item]
    if (materials.length > 1 && item.quantity !== undefined)
      throw InputError.at(
        `the stock "${item.id}"`,
        `has a quantity but no material, and the parts are of several: ${materials.map((name) => name ?? 'none').join(', ')}`,
      )
    return materials.map((material) => (material === undefined ? item : { ...item, material }))
  })
  const uses = new Map<string, number>()
  return offered.map((item) => {
    const id = item.material === undefined ? item.id : `${item.material} ${item.id}`
    const use = (uses.get(id) ?? 0) + 1
    uses.set(id, use)
    return { ...item, id: use > 1 ? `${id} (${use})` : id }
  })
}

/** The one outline of a drawing, as a sheet. */
export async function loadRemnant(
  path: string,
  options: ImportOptions,
): Promise<{ container: Container; notes: string[] }> {
  const { problem, notes } = await importFiles([path], {
    ...options,
    asDrawing: true,
    packBy: 'outline',
    frame: 'none',
  })
  const count = problem.objects.reduce((sum, object) => sum + quantityOf(object), 0)
  if (count !== 1) throw InputError.at(path, `must hold one outline to be a sheet, but holds ${count}`)
  return { container: remnantOf(problem.objects[0]), notes }
}
