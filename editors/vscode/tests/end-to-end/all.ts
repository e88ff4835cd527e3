import "./editing";
import "./running";
import "./debugging";
import "./tapes";
import "./tools";
