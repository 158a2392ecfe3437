package org.netlife.dsl;

/** Registers the language with EMF where there is no Eclipse to do it. */
public final class NetStandaloneSetup extends NetStandaloneSetupGenerated {}
