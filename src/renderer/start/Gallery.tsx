import { useEffect, useRef, useState, type ReactNode } from 'react'
import pictures from 'virtual:example-pictures'
import { Segments } from '../controls/choices'
import { knownWord, type Known } from '../research/known'
import { createProject } from '../session/projects'
import { attempt } from '../state/notices'
import { formatValue, goalName, valueName } from '../text/words'
import { EXAMPLES, type Example } from './examples'

function ExampleTile({ example: { id, problem, origin, known } }: { example: Example }): ReactNode {
  const tile = useRef<HTMLButtonElement>(null)
  const [best, setBest] = useState<Known>()
  useEffect(() => {
    // Only the layouts in sight are loaded, which keeps the start quick.
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && attempt(() => known().then(setBest)),
    )
    if (tile.current) observer.observe(tile.current)
    return () => observer.disconnect()
  }, [known])
  return (
    <button
      ref={tile}
      type="button"
      className="tile"
      title={problem.description}
      onClick={() => attempt(() => createProject(problem))}
    >
      <img src={pictures[id]} alt="" loading="lazy" />
      <strong>{problem.name}</strong>
      <small>
        {problem.dimension}D · {goalName(problem)}
      </small>
      <small title={best?.credit}>
        {best ? `${valueName(problem)} ${formatValue(problem, best.value, 5)}, ${knownWord(best)}` : '…'}
      </small>
      <small>{origin}</small>
    </button>
  )
}

const ALL = 'All'
const GROUPS = [ALL, ...new Set(EXAMPLES.map(({ group }) => group))].map((value) => ({ value, label: value }))

export function Gallery(): ReactNode {
  const [chosen, setChosen] = useState(ALL)
  return (
    <section aria-label="Examples">
      <header>
        <h2>Examples</h2>
        <Segments label="Kind of example" value={chosen} choices={GROUPS} onChange={setChosen} />
      </header>
      <div className="tiles">
        {EXAMPLES.filter(({ group }) => chosen === ALL || group === chosen).map((example) => (
          <ExampleTile key={example.id} example={example} />
        ))}
      </div>
    </section>
  )
}
