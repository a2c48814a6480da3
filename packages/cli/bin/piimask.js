#!/usr/bin/env node
// A package manager links only the bins that exist when it installs, and in a checkout that is before the build.
import '../dist/bin.js';
