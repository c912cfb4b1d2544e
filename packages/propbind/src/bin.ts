#!/usr/bin/env node
import "@propbind/cli";
