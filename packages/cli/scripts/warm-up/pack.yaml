# What this pack makes Snipsmith run starts without being parsed. It has the usual shapes of snippet, and no faults.
format: 1
name: warm-up
description: Common snippets
