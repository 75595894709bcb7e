import '@fontsource-variable/inter/wght.css'
import { createRoot } from 'react-dom/client'
import { App } from './App'
import { startSession } from './session/start'
import { attempt } from './state/notices'
import './styles/index.css'

attempt(startSession)
createRoot(document.body.appendChild(document.createElement('div'))).render(<App />)
