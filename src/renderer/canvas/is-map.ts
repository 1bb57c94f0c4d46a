import { createContext } from 'react'

/** Whether the surface shows longitude and latitude, rather than a grid. */
export const IsMap = createContext(false)
