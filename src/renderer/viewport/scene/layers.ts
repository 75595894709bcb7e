/** From the bottom up. Each may use the few numbers after its own. */
export const LAYER = {
  grid: 0,
  floor: 10,
  halos: 20,
  zones: 30,
  parts: 40,
  selection: 50,
  seams: 60,
  wall: 70,
  contacts: 80,
}
