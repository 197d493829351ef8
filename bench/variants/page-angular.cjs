// The page loads AngularJS itself, and the peers that require it get that copy.
module.exports = window.angular;
