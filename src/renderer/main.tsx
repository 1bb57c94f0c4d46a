import '@fontsource-variable/inter/wght.css'
import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { connect } from './connect'

connect()
createRoot(document.getElementById('root')!).render(<App />)
