process.env.UMBRACO_HOSTS ??= '8,14,15,16,17,18';
