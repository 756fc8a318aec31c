// The app mounted in another Hono app, as a user of the package would mount it.

import { Hono } from "hono";
import { createApp } from "../../../src/app.ts";

export default new Hono().route("/", createApp());
