format: 1
title: From slab to column
description: Every part of a floor sends its load to the nearest support.
units: {force: lb, length: ft}
vary:
  p: {is: 100, from: 60, to: 160, step: 10}
  L: {is: 24, from: 16, to: 32, step: 4}
  s: {is: 10, from: 6, to: 18, step: 2}
tributary-load: {pressure: =p, span: =L, spacing: =s, panels: 2}
