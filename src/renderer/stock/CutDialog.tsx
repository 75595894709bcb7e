import { useState, type ReactNode } from 'react'
import { call } from '../../ipc/client'
import { sizeText } from '../../ipc/stock/entries'
import { describeUse, listedUses, shortagesOf } from '../../ipc/stock/shortages'
import { sheetsInHand } from '../../model/stock'
import { counted } from '../../model/units'
import { showCost } from '../../reports/figures/words'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { Dialog } from '../controls/Dialog'
import { NumberField } from '../controls/NumberField'
import { Note, Row } from '../controls/Section'
import { Check } from '../controls/choices'
import { workingLayout } from '../edits/copies'
import { projectName } from '../session/autosave'
import { useApp } from '../state/app'
import { useDerived } from '../state/derive'
import { closeDialog, toggled } from '../state/editor'
import { shownMissing } from '../state/missing'
import { inform, messageOf } from '../state/notices'
import { shownLayout } from '../state/shown'
import { formatDate, listMissing } from '../text/words'
import { changeList, undoCutAndTell } from './actions'
import { useOrderFigures } from './figures'
import { followsList, isSameStock, offerFor } from './offer'
import { remnantEntries } from './remnants'
import { Shape } from './Shape'
import { currentList } from './state'

/** Below the price of new material, so that remnants are used first. */
const USUAL_PERCENT = 50

export function CutDialog(): ReactNode {
  const shown = useDerived(shownLayout)
  const missing = useDerived(shownMissing)
  const projectId = useApp((state) => state.projectId) ?? ''
  // The list as the user was shown it.
  const [list] = useState(currentList)
  const { figures, of, error: failure } = useOrderFigures(true)
  const [percent, setPercent] = useState(USUAL_PERCENT)
  const [scrapped, setScrapped] = useState<number[]>([])
  const [isRepeat, setRepeat] = useState(false)
  const [{ isBusy, error }, setState] = useState<{ isBusy?: boolean; error?: string }>({})
  const { problem, arrangement } = shown
  const earlier = list.cuts.filter((cut) => cut.projectId === projectId)
  const uses = listedUses(list, problem, arrangement.stock)
  const shortages = shortagesOf(list, problem, uses)
  const hasChanged = followsList(problem, list) && !isSameStock(problem, offerFor(problem, list))
  const remnants = figures && problem.units ? remnantEntries(figures, problem.units, percent / 100) : []
  const isReady =
    of === shown && problem.units && shortages.length === 0 && (isRepeat || earlier.length === 0)

  async function mark(): Promise<void> {
    const layout = workingLayout()
    if (!layout) return
    const kept = remnants.filter((_, index) => !scrapped.includes(index))
    const request = { projectId, name: projectName(problem), layout, earlierCuts: earlier.length }
    setState({ isBusy: true })
    await changeList(() => call('stock:cut', { ...request, remnants: kept }))
    const [cut] = currentList().cuts
    closeDialog()
    inform(`Marked as cut. ${counted(cut.remnantCount, 'remnant')} went into stock.`, {
      label: 'Undo',
      run: () => undoCutAndTell(cut),
    })
  }

  const footer = (
    <>
      <Button label="Cancel" onClick={closeDialog} />
      <Button
        look="primary"
        label="Mark as cut"
        disabled={!isReady || isBusy}
        onClick={() => void mark().catch((cause: unknown) => setState({ error: messageOf(cause) }))}
      />
    </>
  )
  return (
    <Dialog
      title="Mark as cut"
      description="The stock list changes as below. You can undo it later."
      footer={footer}
    >
      {(error ?? failure) && <Banner tone="error" text={error ?? failure ?? ''} />}
      {!problem.units && (
        <Banner
          tone="error"
          text="The project has no unit, so its sizes are not known. Set one under Project."
        />
      )}
      {earlier.length > 0 && (
        <>
          <Banner
            tone="warning"
            title="Already cut."
            text={`This job was marked as cut: ${formatDate(earlier[0].createdAt)}.`}
          />
          <Check label="It has been cut once more" checked={isRepeat} onChange={setRepeat} />
        </>
      )}
      {shortages.length > 0 ? (
        <Banner
          tone="error"
          title="The stock has changed since this layout was made."
          text={`${shortages.join(' ')} Solve again, or correct the list.`}
        />
      ) : (
        hasChanged && (
          <Banner
            tone="info"
            text="The stock has changed since this layout was made. Its sheets are still there."
          />
        )
      )}
      {missing.length > 0 && (
        <Banner tone="warning" title="Incomplete." text={`Still to cut: ${listMissing(missing)}.`} />
      )}
      <h3>Out of stock</h3>
      {uses.length === 0 && <Note>Nothing: these sheets are not from the stock list.</Note>}
      <div role="list" aria-label="Out of stock">
        {uses.map(({ item, count }) => {
          const entry = list.entries.find(({ id }) => id === item.id)
          const left = entry ? sheetsInHand({ ...item, quantity: entry.quantity }) - count : -1
          return (
            <div key={item.id} className="stock-line" role="listitem">
              <Shape {...item} />
              <span>{describeUse({ item, count })}</span>
              <small>{left === Infinity ? 'No limit' : left >= 0 && `${left} left`}</small>
            </div>
          )
        })}
      </div>
      <h3>Into stock</h3>
      {remnants.length === 0 && (
        <Note>{figures ? 'No usable remnant is left.' : 'Finding the remnants…'}</Note>
      )}
      <div role="list" aria-label="Into stock">
        {remnants.map((remnant, index) => {
          const name = `${remnant.quantity} × ${[remnant.material, sizeText(remnant)].filter(Boolean).join(', ')}`
          return (
            <div key={index} className="stock-line" role="listitem">
              <Shape {...remnant} />
              <Check
                label={`Keep ${name}`}
                checked={!scrapped.includes(index)}
                onChange={() => setScrapped(toggled(scrapped, index))}
              >
                {name}
              </Check>
              <small>{remnant.cost !== undefined && `Cost ${showCost(remnant.cost)}`}</small>
            </div>
          )
        })}
      </div>
      {remnants.some(({ cost }) => cost !== undefined) && (
        <Row label="Remnants cost" hint="Later orders use a remnant when that is cheaper than a new sheet.">
          <NumberField
            label="Remnants cost"
            suffix="% of new material"
            value={percent}
            least={0}
            most={100}
            onChange={setPercent}
          />
        </Row>
      )}
    </Dialog>
  )
}
