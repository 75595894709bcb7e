import { useEffect, useRef, useState, type ReactNode } from 'react'
import { createProject } from '../session/projects'
import { attempt } from '../state/notices'
import { OBJECTIVE_WORDS } from '../text/words'
import { EXAMPLES, type Example } from './examples'

function ExampleTile({ example: { problem, picture } }: { example: Example }): ReactNode {
  const [tile, [source, setSource]] = [useRef<HTMLButtonElement>(null), useState<string>()]
  useEffect(() => {
    // Only the pictures in sight are painted, which keeps the start quick.
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && attempt(() => picture().then(setSource)),
    )
    if (tile.current) observer.observe(tile.current)
    return () => observer.disconnect()
  }, [tile, picture])
  return (
    <button
      ref={tile}
      type="button"
      className="tile"
      title={problem.description}
      onClick={() => attempt(() => createProject(problem))}
    >
      {source ? <img src={source} alt="" /> : <span className="tile-blank" />}
      <strong>{problem.name}</strong>
      <small>
        {problem.dimension}D · {OBJECTIVE_WORDS[problem.objective].label}
      </small>
    </button>
  )
}

export function Gallery(): ReactNode {
  return [...new Set(EXAMPLES.map(({ group }) => group))].map((title) => (
    <section key={title} aria-label={title}>
      <h2>
        {title} <span>Examples</span>
      </h2>
      <div className="tiles">
        {EXAMPLES.filter(({ group }) => group === title).map((example) => (
          <ExampleTile key={example.id} example={example} />
        ))}
      </div>
    </section>
  ))
}
