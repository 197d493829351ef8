process.env.UMBRACO_HOSTS = 'server';
