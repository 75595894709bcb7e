/** Each instance has the three rows of its pose, and a tint whose fourth number holds its state. */
export const VERTEX = /* glsl */ `
  attribute vec4 rowX, rowY, rowZ, tint;
  attribute float rim;
  varying vec4 vTint;
  varying vec3 vPlace, vSeen, vNormal, vSeenNormal;
  varying float vRim, vHand;
  void main() {
    vec4 point = vec4(position, 1.0);
    vPlace = vec3(dot(rowX, point), dot(rowY, point), dot(rowZ, point));
    mat3 turn = transpose(mat3(rowX.xyz, rowY.xyz, rowZ.xyz)) / length(rowX.xyz);
    vNormal = turn * normal;
    vSeenNormal = mat3(viewMatrix) * vNormal;
    vHand = determinant(turn);
    vTint = tint;
    vRim = rim;
    vSeen = (modelViewMatrix * vec4(vPlace, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(vSeen, 1.0);
  }`

const COMMON = /* glsl */ `
  uniform vec3 accent, middle;
  uniform vec4 section;
  uniform float reach, pixelRatio;
  varying vec4 vTint;
  varying vec3 vPlace, vSeen, vNormal, vSeenNormal;
  varying float vRim, vHand;
  const vec3 FAULT = vec3(0.84, 0.24, 0.05);
  bool isSelected() { return mod(floor(vTint.a + 0.5), 2.0) > 0.5; }
  bool isFaulty() { return vTint.a > 1.5; }
  float stripe() { return step(0.6, fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * pixelRatio))); }
  // A fault is striped as well as red, so that it shows to any eye.
  vec3 face() { return isFaulty() ? mix(FAULT, vec3(1.0), 0.12 + 0.3 * stripe()) : vTint.rgb; }
  vec3 edge() { return isSelected() ? accent : (isFaulty() ? FAULT : vTint.rgb) * 0.55; }
  // How far in from a flat ball's rim this is, in widths of its edge line.
  float depthInEdges() {
    float radius = 1.0 / length(vec2(dFdx(vRim), dFdy(vRim)));
    float width = min((isSelected() ? 2.5 : 1.2) * pixelRatio, 0.2 * radius);
    return clamp((1.0 - vRim) * radius - width + 0.5, 0.0, 1.0);
  }
  void cut() { if (dot(section.xyz, vPlace) > section.w) discard; }
  vec3 toEye() { return isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(-vSeen / reach); }
`

const BODIES = {
  edge: `gl_FragColor = vec4(edge(), 1.0);`,
  /** Drawn over `edge`, it leaves one outline around the union of a part's spheres. */
  inset: `gl_FragColor = vec4(mix(face(), vec3(1.0), isSelected() ? 0.2 : 0.0), depthInEdges());`,
  seam: `gl_FragColor = vec4(edge(), 0.45 * (1.0 - depthInEdges()));`,
  face: `gl_FragColor = vec4(mix(face(), vec3(1.0), isSelected() ? 0.35 : 0.0), 1.0);`,
  plain: `gl_FragColor = vec4(vTint.rgb, 1.0);`,
  hatch: `gl_FragColor = vec4(isSelected() ? accent : vTint.rgb, mix(0.9, 0.1 + 0.16 * stripe(), depthInEdges()));`,
  crease: `cut(); gl_FragColor = vec4(edge(), 1.0);`,
  glass: `
    float grazing = 1.0 - abs(dot(normalize(vSeenNormal), toEye()));
    gl_FragColor = vec4(isSelected() ? accent : vTint.rgb, 0.035 + 0.2 * pow(grazing, 3.0));`,
  mist: `
    cut();
    float grazing = 1.0 - abs(dot(normalize(vSeenNormal), toEye()));
    gl_FragColor = vec4(isSelected() ? accent : vTint.rgb, 0.16 + 0.3 * pow(grazing, 2.0));`,
  solid: `
    cut();
    vec3 normal = normalize(vSeenNormal), world = normalize(vNormal), eye = toEye();
    vec3 key = normalize(vec3(-0.45, 0.62, 0.64));
    float light = 0.4 + 0.1 * world.z + 0.58 * max(dot(normal, key), 0.0) + 0.14 * max(dot(normal, vec3(0.8, -0.1, 0.6)), 0.0);
    // What lies deep in the heap, faces into it, or is far from the eye gets less light.
    vec3 outward = (vPlace - middle) / reach;
    light *= 0.9 + 0.14 * clamp(dot(world, outward), -1.0, 1.0) + 0.17 * clamp((mat3(viewMatrix) * outward).z, -1.0, 1.0);
    vec3 color = face() * light + 0.2 * pow(max(dot(normal, normalize(key + eye)), 0.0), 42.0);
    float grazing = 1.0 - abs(dot(normal, eye));
    color *= 1.0 - 0.3 * pow(grazing, 4.0);
    if (isSelected()) color = mix(mix(color, vec3(1.0), 0.3), accent, smoothstep(0.55, 0.8, grazing));
    // An inside is seen only through the section plane, where it stands for the cut face.
    bool isInside = gl_FrontFacing != (vHand > 0.0);
    gl_FragColor = vec4(isInside && section.xyz != vec3(0.0) ? face() * (0.92 - 0.1 * stripe()) : color, 1.0);`,
}

export type Look = keyof typeof BODIES

export const fragmentFor = (look: Look): string => `${COMMON} void main() { ${BODIES[look]} }`
