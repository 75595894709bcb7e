import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { jobOf } from '../../model/job'
import { quantityOf } from '../../model/problem'
import { isSingleRemnant } from '../../model/remnant'
import { sheetCount } from '../canvas/copies'
import { hasShape } from '../canvas/picture'
import { EDIT } from '../commands/edit'
import { SOLVE } from '../commands/solve'
import { TOOL } from '../commands/tools'
import { Banner } from '../controls/Banner'
import { Button, CommandButton } from '../controls/Button'
import { setObjective } from '../edits/objective'
import { setUnlimited } from '../edits/parts'
import { useProblem } from '../forms/use-problem'
import { countFaults } from '../panels/StatusBar'
import { shownFigures } from '../panels/figures'
import { ProofAdvice } from '../research/ProofAdvice'
import { restoreEntry } from '../session/restore'
import { showFirstIssue } from '../session/solving'
import { ShapeMenu } from '../sketch/ShapeMenu'
import { useSketch } from '../sketch/state'
import { shownFaults, useChecks } from '../state/checks'
import { useDerived } from '../state/derive'
import { stopViewing, useEditor, type Viewed } from '../state/editor'
import { shownMissing } from '../state/missing'
import { attempt } from '../state/notices'
import { useRuns } from '../state/run'
import { activePart, shownLayout } from '../state/shown'
import { StockAdvice, whatToBuy } from '../stock/StockAdvice'
import { lacksStock } from '../stock/offer'
import { describeFault, describeProblemIssue } from '../text/faults'
import { JOB_WORDS } from '../text/jobs'
import { listMissing, sentence } from '../text/words'

const MOST_NAMED = 6

function PartAdvice(): ReactNode {
  const object = useDerived(activePart)?.object
  const tool = useEditor((state) => state.tool)
  const { dimension } = useProblem()
  if ((object && hasShape(object)) || tool === 'polyline') return null
  if (tool === 'sphere')
    return (
      <Banner
        tone="info"
        title="Draw a part."
        text="Press where a sphere's centre should be, and drag out its radius."
      />
    )
  return (
    <Banner tone="info" text="A part is a typed shape, or is made of spheres.">
      <ShapeMenu look="plain" />
      <CommandButton
        command={dimension > 3 ? EDIT.addSphere : TOOL.sphereTool}
        look="plain"
        aria-pressed={undefined}
      />
    </Banner>
  )
}

function LayoutAdvice(): ReactNode {
  const { problem, source, isStale, arrangement } = useDerived(shownLayout)
  const faults = useDerived(shownFaults)
  const issue = useChecks(({ issues }) => issues.at(0))
  const failure = useRuns((state) => state.failure)
  const kind = useRuns(({ live }) => live?.kind)
  if (kind) return source === 'none' && <Banner tone="info" text="Looking for a first layout…" />
  if (problem.objects.length === 0 && jobOf(problem) !== 'study')
    return (
      <Banner tone="info" text={`Add ${JOB_WORDS[jobOf(problem)].part}s on the left, or drop files here.`} />
    )
  if (problem.objects.length === 0)
    return (
      <Banner tone="info" text="There is nothing to pack yet.">
        <CommandButton command={EDIT.newPart} look="plain" label="Draw a part" />
      </Banner>
    )
  if (lacksStock(problem)) return null
  if (issue)
    return (
      <Banner tone="error" text={describeProblemIssue(problem, issue)}>
        <Button label="Show" onClick={showFirstIssue} />
      </Banner>
    )
  if (failure?.problem === problem)
    return (
      <Banner tone="error" text={sentence(failure.message)}>
        <Button
          look="icon"
          icon={X}
          label="Dismiss"
          onClick={() => useRuns.setState({ failure: undefined })}
        />
      </Banner>
    )
  // Missing copies have a banner of their own, and settling would not place them.
  if (faults.some(({ kind }) => kind !== 'count') || (faults.length > 0 && !isStale))
    return (
      <Banner
        tone="error"
        title={`${isStale ? 'Stale, with ' : ''}${countFaults(faults.length)}.`}
        text={describeFault(problem, faults.find(({ kind }) => kind !== 'count') ?? faults[0])}
      >
        <CommandButton command={SOLVE.settle} look="plain" />
      </Banner>
    )
  if (isStale)
    return (
      <Banner tone="warning" title="Stale." text="The job has changed.">
        <CommandButton command={SOLVE.continue} look="plain" label="Solve from here" />
      </Banner>
    )
  const [only, ...others] = problem.objects
  const isCapped = problem.objective === 'max-count' && !isSingleRemnant(problem) && others.length === 0
  if (isCapped && source === 'result' && arrangement.objects.length === quantityOf(only))
    return (
      <Banner tone="info" text={`The count is held to the quantity, ${quantityOf(only)}.`}>
        <Button label="As many as fit" onClick={() => setUnlimited([0], true)} />
      </Banner>
    )
  // A project that began with a file has none of a new job's defaults.
  const lacksGap = ['sheets', 'build'].includes(jobOf(problem)) && !problem.clearance?.between
  return (
    source === 'none' && (
      <Banner
        tone="info"
        text={`Press Solve to pack the ${JOB_WORDS[jobOf(problem)].part}s.${lacksGap ? ' With no gap, they will touch.' : ''}`}
      />
    )
  )
}

/** What holds for the layout on the screen, whatever else there is to say. */
function LayoutWarnings(): ReactNode {
  const { problem, source, isStale, arrangement } = useDerived(shownLayout)
  const missing = useDerived(shownMissing)
  const { withdrawn } = useDerived(shownFigures)
  const canEdit = useEditor(({ viewed }) => !viewed) && source === 'result'
  const remnants = problem.container?.shape === 'outline' ? sheetCount(arrangement) : 0
  const title = isSingleRemnant(problem) && !isStale ? 'Not all is on the remnant.' : 'Incomplete.'
  return (
    <>
      {missing.length > 0 && (
        <Banner
          tone="warning"
          title={title}
          text={`Missing: ${listMissing(missing, MOST_NAMED)}. ${whatToBuy({ problem, arrangement })}`.trim()}
        />
      )}
      {withdrawn && missing.length === 0 && <Banner tone="warning" text={sentence(withdrawn)} />}
      {remnants > 1 && (
        <Banner tone="warning" text={`This layout needs ${remnants} remnants of this shape.`}>
          {canEdit && <Button label="I have only one" onClick={() => setObjective('max-count')} />}
        </Banner>
      )}
    </>
  )
}

function ViewingAdvice({ viewed }: { viewed: Viewed }): ReactNode {
  return (
    <Banner tone="info" title={`Looking at ${viewed.title}.`} text="Your job is unchanged.">
      <Button label="Restore" onClick={() => attempt(() => restoreEntry(viewed))} />
      <Button label="Back to the job" onClick={stopViewing} />
    </Banner>
  )
}

/** Says what is wrong, or what to do next, above the drawing. */
export function Advice(): ReactNode {
  const mode = useEditor((state) => state.mode)
  const viewed = useEditor((state) => state.viewed)
  const isCovering = useSketch(({ coverings }) => coverings.length > 0)
  return (
    <div className="advice" data-testid="advice">
      {isCovering && <Banner tone="info" text="Covering the part with spheres…" />}
      {mode === 'part' && !isCovering && <PartAdvice />}
      {mode === 'layout' && (viewed ? <ViewingAdvice viewed={viewed} /> : <LayoutAdvice />)}
      {mode === 'layout' && <LayoutWarnings />}
      {mode === 'layout' && <ProofAdvice />}
      {mode === 'layout' && <StockAdvice />}
    </div>
  )
}
