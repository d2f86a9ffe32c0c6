// Colours stay in sRGB from end to end, and no shader loops or samples a texture: many school
// computers draw in software.

export const solidShader = {
  vertexShader: /* glsl */ `
    attribute vec3 tint;
    uniform vec4 paint;
    varying vec3 place;
    varying vec3 colour;
    void main() {
      vec4 seen = modelViewMatrix * vec4(position, 1.0);
      place = seen.xyz;
      // Pure primaries and black leave no room for shading, so they are drawn a little softer.
      colour = mix(mix(tint, vec3(0.19, 0.2, 0.22), pow(1.0 - clamp(tint, 0.0, 0.999), vec3(4.0))) * 0.96, paint.rgb, paint.a);
      gl_Position = projectionMatrix * seen;
    }`,
  fragmentShader: /* glsl */ `
    const vec3 sun = vec3(-0.42, 0.56, 0.714);
    uniform vec4 veil;
    uniform float lit;
    uniform float opacity;
    uniform float glass;
    uniform float pattern;
    uniform float pixelRatio;
    varying vec3 place;
    varying vec3 colour;
    void main() {
      vec3 shade = colour;
      float alpha = opacity;
      if (lit > 0.0) {
        // Each face takes its own normal, so that it looks as flat as it will print.
        vec3 across = dFdx(place);
        vec3 along = dFdy(place);
        vec3 normal = normalize(cross(across / -place.z * 1e3, along / -place.z * 1e3));
        float key = dot(normal, sun) * 0.5 + 0.5;
        float fill = max(dot(normal, vec3(0.86, -0.1, 0.5)), 0.0);
        vec3 sight = isOrthographic ? vec3(0.0, 0.0, -1.0) : normalize(place);
        // Glass is denser where it is seen at a slant, which is what gives a round thing its rim.
        float slant = 1.0 - abs(dot(sight, normal));
        alpha += glass * slant * slant * slant;
        float gloss = max(dot(reflect(sight, normal), sun), 0.0);
        gloss *= gloss;
        gloss *= gloss;
        vec3 light = mix(vec3(0.46, 0.44, 0.58), vec3(1.0, 1.0, 0.96), key * key) + 0.1 * fill;
        vec3 sheen = vec3(0.06, 0.11, 0.09) * (key * key * key * key + gloss * gloss);
        shade = mix(colour, colour * light + sheen, lit);
      }
      if (pattern > 0.0) {
        vec2 cell = gl_FragCoord.xy / (9.0 * pixelRatio);
        bool marked = pattern < 1.5 ? fract(cell.x - cell.y) < 0.35 : length(fract(cell) - 0.5) < 0.24;
        if (marked) shade = pattern < 1.5 ? mix(shade, vec3(1.0), 0.8) : shade * 0.3;
      }
      gl_FragColor = vec4(mix(shade, veil.rgb, veil.a), alpha);
    }`,
};

/**
 * Creases are hairlines, darker than the face that they bound, or lighter if that is dark. They fade as they crowd
 * together. On a dense screen each is drawn several times, a little apart.
 */
export const creaseShader = {
  vertexShader: /* glsl */ `
    attribute vec3 tint;
    uniform vec4 veil;
    uniform vec2 reach;
    uniform bool overDark;
    uniform float spacing;
    uniform float millimetresPerPixel;
    varying vec4 colour;
    void main() {
      bool dark = overDark || max(max(tint.r, tint.b * 0.45), tint.g * 1.2) < 0.46;
      vec3 ink = dark ? mix(tint, vec3(1.0), 0.75) : tint * 0.18;
      colour = vec4(mix(ink, veil.rgb, veil.a), smoothstep(0.5, 5.0, spacing / millimetresPerPixel));
      float angle = float(gl_InstanceID) * 2.0944;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      gl_Position.xy += vec2(cos(angle), sin(angle)) * reach * gl_Position.w;
    }`,
  fragmentShader: /* glsl */ `
    varying vec4 colour;
    void main() {
      gl_FragColor = colour;
    }`,
};

/**
 * A band with round ends along a segment, `reach` pixels to each side. Each of its four vertices holds both ends.
 * three.js's wide lines are instances, and software drawing pays for each instance as for a whole mesh.
 */
export const bandShader = {
  vertexShader: /* glsl */ `
    attribute vec3 end;
    uniform vec2 size;
    uniform float reach;
    varying vec3 place;
    void main() {
      vec4 from = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      vec4 to = projectionMatrix * modelViewMatrix * vec4(end, 1.0);
      vec2 start = from.xy / from.w * size / 2.0;
      vec2 stride = to.xy / to.w * size / 2.0 - start;
      float span = length(stride);
      vec2 along = span > 1e-4 ? stride / span : vec2(1.0, 0.0);
      float margin = reach + 0.5;
      place = vec3((gl_VertexID & 2) == 0 ? -margin : span + margin, (gl_VertexID & 1) == 0 ? margin : -margin, span);
      vec2 corner = start + along * place.x + vec2(-along.y, along.x) * place.y;
      // A segment that reaches behind the eye is left out.
      gl_Position = min(from.w, to.w) > 0.0 ? vec4(2.0 * corner / size, 0.0, 1.0) : vec4(0.0, 0.0, 2.0, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 ink;
    uniform float reach;
    varying vec3 place;
    void main() {
      float away = length(vec2(place.x - clamp(place.x, 0.0, place.z), place.y));
      gl_FragColor = vec4(ink, clamp(reach + 0.5 - away, 0.0, 1.0));
    }`,
};

/** One colour, or two in stripes. */
export const fillShader = {
  vertexShader: /* glsl */ `
    void main() {
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec4 paint;
    uniform vec4 stripe;
    uniform float pixelRatio;
    void main() {
      gl_FragColor = fract((gl_FragCoord.x + gl_FragCoord.y) / (10.0 * pixelRatio)) < 0.35 ? stripe : paint;
    }`,
};

export const dotShader = {
  vertexShader: /* glsl */ `
    uniform float size;
    uniform float pixelRatio;
    void main() {
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      gl_PointSize = size * pixelRatio;
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 ring;
    uniform vec3 middle;
    uniform float opacity;
    void main() {
      float radius = length(gl_PointCoord - 0.5);
      gl_FragColor = vec4(mix(middle, ring, smoothstep(0.2, 0.3, radius)), opacity * (1.0 - smoothstep(0.42, 0.5, radius)));
    }`,
};

/** Lines one unit apart. A vertex's z says whether its line runs along x or along y. */
export const gridShader = {
  vertexShader: /* glsl */ `
    uniform vec2 shift;
    uniform float major;
    varying vec2 place;
    varying float weight;
    void main() {
      place = position.xy;
      float index = position.z > 0.5 ? position.x + shift.x : position.y + shift.y;
      weight = mod(index + 0.5, major) < 1.0 ? 0.4 : 0.16;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy, 0.0, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 ink;
    uniform vec2 focus;
    uniform float reach;
    varying vec2 place;
    varying float weight;
    void main() {
      gl_FragColor = vec4(ink, weight * (1.0 - smoothstep(0.45, 1.0, distance(place, focus) / reach)));
    }`,
};
