import { Copy, Ellipsis, Package, Pencil, Trash2, Undo2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { ProjectSummary } from '../../ipc/types'
import { counted } from '../../model/units'
import { Button } from '../controls/Button'
import { Menu, MenuItem, MenuLine } from '../controls/Menu'
import { MissingNote } from '../controls/MissingNote'
import { TextField } from '../controls/TextField'
import {
  deleteProject,
  duplicateProject,
  exportProject,
  openProject,
  renameProject,
  undeleteProject,
} from '../session/projects'
import { useApp } from '../state/app'
import { attempt } from '../state/notices'
import { formatDate, nameRefusal } from '../text/words'

const FIRST_SHOWN = 10

function ProjectTile({
  project: { id, name, thumbnail, updatedAt, runCount, missingParts },
}: {
  project: ProjectSummary
}): ReactNode {
  const [isRenaming, setRenaming] = useState(false)
  return (
    <div className="project" role="listitem">
      <button type="button" className="tile" onClick={() => attempt(() => openProject(id))}>
        {thumbnail ? (
          <img src={thumbnail} alt="" />
        ) : (
          <span className="tile-blank" aria-hidden>
            No picture yet
          </span>
        )}
        <strong>{name}</strong>
        <small>
          {formatDate(updatedAt)} · {counted(runCount, 'run')}
        </small>
        <MissingNote parts={missingParts} />
      </button>
      {isRenaming && (
        <TextField
          label="New name"
          value={name}
          autoFocus
          onCommit={(text) => nameRefusal(text) ?? void attempt(() => renameProject(id, text))}
          onDone={() => setRenaming(false)}
        />
      )}
      <Menu trigger={<Button look="icon" icon={Ellipsis} label={`More for ${name}`} hint="More" />}>
        {/* The menu holds the focus until it has closed. */}
        <MenuItem icon={Pencil} label="Rename" run={() => setTimeout(() => setRenaming(true))} />
        <MenuItem icon={Copy} label="Duplicate" run={() => duplicateProject(id)} />
        <MenuItem icon={Package} label="Export with its runs…" run={() => exportProject(id)} />
        <MenuLine />
        <MenuItem icon={Trash2} label="Delete" run={() => deleteProject(id, name)} />
      </Menu>
    </div>
  )
}

function Deleted({ projects }: { projects: ProjectSummary[] }): ReactNode {
  return (
    <Menu trigger={<Button look="quiet" className="link" label="Recently deleted" />}>
      {projects.map(({ id, name }) => (
        <MenuItem key={id} icon={Undo2} label={`Bring back ${name}`} run={() => undeleteProject(id)} />
      ))}
    </Menu>
  )
}

export function Recent(): ReactNode {
  const projects = useApp((state) => state.projects)
  const [showsAll, setAll] = useState(false)
  const deleted = useApp((state) => state.deletedProjects)
  if (projects.length + deleted.length === 0) return null
  return (
    <section aria-label="Recent projects">
      <header>
        <h2>Recent projects</h2>
        {projects.length > FIRST_SHOWN && (
          <Button
            look="quiet"
            className="link"
            label={showsAll ? 'Show fewer' : `Show all ${projects.length}`}
            onClick={() => setAll(!showsAll)}
          />
        )}
        {deleted.length > 0 && <Deleted projects={deleted} />}
      </header>
      <div className="tiles" role="list">
        {projects.slice(0, showsAll ? undefined : FIRST_SHOWN).map((project) => (
          <ProjectTile key={project.id} project={project} />
        ))}
      </div>
    </section>
  )
}
