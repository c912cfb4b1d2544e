#!/usr/bin/env node
import { main } from "@propbind/cli";

main();
