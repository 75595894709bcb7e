/** From the bottom up. Each may use the few numbers after its own. */
export const LAYER = {
  grid: 0,
  floor: 10,
  halos: 20,
  parts: 30,
  selection: 40,
  zones: 50,
  seams: 60,
  wall: 70,
  contacts: 80,
}
