format: 1
title: What the floor weighs
description: From thicknesses and densities to a line load on one beam.
units: {force: lb, length: ft}
vary:
  b: {is: 10, from: 6, to: 12}
  t: {is: 6, from: 4, to: 8}
  h: {is: 8, from: 7, to: 10}
dead-load:
  width: =b
  layers:
    - {name: tiling, pressure: 12}
    - {name: slab, thickness: =t in, density: 150 pcf}
    - {name: ceiling, pressure: 6}
  solids:
    - {name: wall, height: =h, thickness: 6 in, density: 120 pcf}
